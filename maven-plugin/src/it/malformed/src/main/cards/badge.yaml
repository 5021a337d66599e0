sectors:
  1: {keyA: 3C91E6D2047B, keyB: ${ADMIN_KEY}}
