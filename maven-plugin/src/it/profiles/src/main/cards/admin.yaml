extends: base.yaml
