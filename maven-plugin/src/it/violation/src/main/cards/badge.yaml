sectors:
  1: {keyA: 6E17B94AD350, keyB: C2784F0B9AE6, access: 07 8F 0F}
  2: {keyA: 6E17B94AD350, keyB: diversified, access: 78 77 88}
  3: {keyA: diversified}
  0,4-15: {keyA: diversified, keyB: diversified, access: 78 77 88}
