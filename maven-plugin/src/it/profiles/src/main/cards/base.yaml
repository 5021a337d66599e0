sectors:
  default: {keyA: diversified, keyB: diversified, access: 78 77 88}
  2: {access: 07 8F 0F}
