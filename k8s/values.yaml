# The values from which scripts/update-k8s makes masthead.yaml. This is not a manifest.
secrets:
  existingSecret: masthead
backup:
  enabled: true
