{{- with .Values.ingress }}
{{- if .enabled }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "masthead.metadata" (list $ "") | nindent 2 }}
  {{- with .annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with .className }}
  ingressClassName: {{ . }}
  {{- end }}
  {{- with .tls }}
  tls:
    {{- toYaml . | nindent 4 }}
  {{- end }}
  rules:
    {{- range .hosts }}
    - host: {{ quote . }}
      http:
        paths:
          - path: {{ include "masthead.contextPath" $ | default "/" | quote }}
            pathType: Prefix
            backend:
              service:
                name: {{ include "masthead.name" $ }}
                port: {name: http}
    {{- else }}
    {{- fail "ingress.enabled needs at least one of ingress.hosts." }}
    {{- end }}
{{- end }}
{{- end }}
