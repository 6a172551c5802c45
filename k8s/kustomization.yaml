apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [masthead.yaml]
# Change this to where you put the image.
images:
  - {name: masthead, newName: masthead}
