{{- if not .Values.secrets.existingSecret }}
{{- $before := (lookup "v1" "Secret" .Release.Namespace (include "masthead.name" .)).data | default dict }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "masthead.metadata" (list . "") | nindent 2 }}
  annotations:
    {{- /* The database's volume outlives the release, and is of no use without its password. */}}
    helm.sh/resource-policy: keep
type: Opaque
data:
  {{- range list "signing-secret" "admin-password" "admin-token" "database-password" "nats-token" }}
  {{ . }}: {{ get $before . | default (randAlphaNum 40 | b64enc) | quote }}
  {{- end }}
{{- end }}
