{{- if .Values.maintenance }}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "masthead.metadata" (list . "maintenance") | nindent 2 }}
spec:
  replicas: 1
  strategy: {type: Recreate}
  selector:
    matchLabels:
      {{- include "masthead.selector" (list . "maintenance") | nindent 6 }}
  template:
    metadata:
      {{- include "masthead.commandMetadata" (list . "maintenance") | nindent 6 }}
    spec:
      terminationGracePeriodSeconds: 1
      {{- include "masthead.backupPod" (list . (dict "command" (list "sleep" "infinity"))) | nindent 6 }}
{{- end }}
