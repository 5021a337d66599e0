# A card with many kinds of finding, so that a rehearsal loads most of the rules' classes.
mfclint: 1
name: Rehearsal
card: 1k
chip: nxp
x-keys: &keys {keyA: 3C91E6D2047B, keyB: "8A5F20C7D913"}
sectors:
  1:
    <<: *keys
    access: {data: [110, 100, 100], trailer: 011}
    blocks:
      4: {value: 100}
      5: {text: Rehearsal}
      6: {hex: 00112233445566778899AABBCCDDEEFF}
    expect:
      - {key: A, blocks: 4, can: [read, increment], never: [write]}
      - {key: anyone, never: [read]}
      - {key: A, never: [increment]}
  2:
    <<: *keys
    access: 07 8F 0F
    userByte: 01
    waive: {frozen-sector: Written once}
  3: {access: 00 F0 FF}
  4: {access: DD 27 82, keyB: 8A5F20C7D914}
  5: {access: 07 80 69}
  6,7:
    access:
      data: {read: A|B, write: B}
      trailer: {writeKeys: B, writeAccess: B}
  8-9: {ndef: {uri: "https://example.org"}}
  10: {keyA: diversified, keyB: diversified, access: {data: 110, trailer: 011}, expect: [{key: A, never: decrement}]}
