{{/*
One bundled server: its Service, its network policy and its StatefulSet. Takes a dict of
  root, name   $, and the server's key in the values
  port         which the container must call "client"
  callers      the components that may connect
  user         the id that its image runs it as
  pod          the rest of the pod's spec, as YAML
*/}}
{{- define "masthead.server" -}}
{{- $ := .root -}}
{{- $bundled := (get $.Values .name).bundled -}}
apiVersion: v1
kind: Service
metadata:
  {{- include "masthead.metadata" (list $ .name) | nindent 2 }}
spec:
  {{- /* Not headless: its address must outlive the pod's. */}}
  selector:
    {{- include "masthead.selector" (list $ .name) | nindent 4 }}
  ports:
    - {name: client, port: {{ .port }}, targetPort: client}
{{- if $.Values.networkPolicy.enabled }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "masthead.metadata" (list $ .name) | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "masthead.selector" (list $ .name) | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: {{ .port }}
      from:
        - podSelector:
            {{- include "masthead.anyOf" (list $ .callers) | nindent 12 }}
{{- end }}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "masthead.metadata" (list $ .name) | nindent 2 }}
spec:
  replicas: 1
  serviceName: {{ include "masthead.name" $ }}-{{ .name }}
  selector:
    matchLabels:
      {{- include "masthead.selector" (list $ .name) | nindent 6 }}
  template:
    metadata:
      {{- /* Without Masthead's version, so that an upgrade does not restart it. */}}
      labels:
        {{- include "masthead.selector" (list $ .name) | nindent 8 }}
        {{- with $.Values.commonLabels }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      {{- include "masthead.pod" $ | nindent 6 }}
      securityContext:
        runAsNonRoot: true
        runAsUser: {{ .user }}
        runAsGroup: {{ .user }}
        fsGroup: {{ .user }}
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      {{- .pod | nindent 6 }}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        {{- include "masthead.claim" $bundled | nindent 8 }}
{{- end }}

{{/* Takes (list $ NAME): what each of a bundled server's containers has. */}}
{{- define "masthead.serverContainer" -}}
{{- $ := first . -}}
{{- $bundled := (get $.Values (last .)).bundled -}}
image: {{ quote $bundled.image }}
securityContext:
  {{- toYaml $.Values.securityContext | nindent 2 }}
resources:
  {{- toYaml $bundled.resources | nindent 2 }}
{{- end }}
