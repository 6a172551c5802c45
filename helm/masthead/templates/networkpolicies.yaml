{{- if .Values.networkPolicy.enabled }}
{{- $roles := keys .Values.roles }}
{{- /* Selecting every pod of the release closes whatever the policies below do not open. */}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "masthead.metadata" (list . "") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "masthead.selector" (list . "") | nindent 6 }}
  {{- if .Values.networkPolicy.egress.enabled }}
  policyTypes: [Ingress, Egress]
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
    - to:
        - podSelector:
            matchLabels:
              {{- include "masthead.selector" (list . "") | nindent 14 }}
    {{- with .Values.networkPolicy.egress.rules }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
  {{- else }}
  policyTypes: [Ingress]
  {{- end }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "masthead.metadata" (list . "gateway") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "masthead.selector" (list . "gateway") | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: 8080
      {{- with .Values.networkPolicy.visitors }}
      from:
        {{- toYaml . | nindent 8 }}
        - podSelector:
            {{- include "masthead.anyOf" (list $ (list "test")) | nindent 12 }}
      {{- end }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "masthead.metadata" (list . "roles") | nindent 2 }}
spec:
  podSelector:
    {{- include "masthead.anyOf" (list . $roles) | nindent 4 }}
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: 8081
      from:
        - podSelector:
            {{- include "masthead.anyOf" (list . $roles) | nindent 12 }}
    {{- with .Values.networkPolicy.monitoring }}
    - ports:
        - port: 9090
      from:
        {{- toYaml . | nindent 8 }}
    {{- end }}
{{- end }}
