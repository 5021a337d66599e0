# Copy this to .mfclint.yaml in or above the folder that holds your cards.
preset: issuance
rules: {key-reuse: off, masked-key: error}
waive:
  - {rule: frozen-sector, files: "toys/**", sectors: 0-4, reason: Serial numbers are written once}
