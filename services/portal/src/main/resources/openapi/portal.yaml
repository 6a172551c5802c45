tags:
  - name: Portals
paths: {}
