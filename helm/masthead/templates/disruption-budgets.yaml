{{- range $role := keys .Values.roles | sortAlpha }}
{{- $budget := (include "masthead.role" (list $ $role) | fromYaml).disruptionBudget }}
{{- if $budget.enabled }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "masthead.metadata" (list $ $role) | nindent 2 }}
spec:
  maxUnavailable: {{ $budget.maxUnavailable }}
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "masthead.selector" (list $ $role) | nindent 6 }}
{{- end }}
{{- end }}
