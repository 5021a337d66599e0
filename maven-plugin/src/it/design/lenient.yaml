rules: {unread-sector: off}
