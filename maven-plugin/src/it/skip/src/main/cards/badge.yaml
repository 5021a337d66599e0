sectors:
  1: {keyA: 3C91E6D2047B, keyB: 8A5F20C7D913, access: 00 F0 FF}
  0,2-15: {keyA: diversified, keyB: diversified, access: 78 77 88}
