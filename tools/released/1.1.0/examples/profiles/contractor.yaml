name: Contractor, with a read-only permit
extends: base.yaml
card: 4k
sectors:
  32: {access: 87 87 87}
