apiVersion: v1
kind: Service
metadata:
  {{- include "masthead.metadata" (list . "") | nindent 2 }}
  {{- with .Values.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- include "masthead.selector" (list . "gateway") | nindent 4 }}
  ports:
    - {name: http, port: {{ .Values.service.port }}, targetPort: http}
{{- /* These are headless: a caller looks up every replica, and chooses one for each request. */}}
{{- range $role := keys .Values.roles | sortAlpha }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "masthead.metadata" (list $ $role) | nindent 2 }}
spec:
  clusterIP: None
  selector:
    {{- include "masthead.selector" (list $ $role) | nindent 4 }}
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
{{- end }}
