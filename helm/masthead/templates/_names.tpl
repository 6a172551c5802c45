{{/* Short enough for the longest suffix, and for what Kubernetes adds to a StatefulSet's and a CronJob's name. */}}
{{- define "masthead.name" -}}
{{- $usual := contains "masthead" .Release.Name | ternary .Release.Name (printf "%s-masthead" .Release.Name) -}}
{{- .Values.fullnameOverride | default $usual | trunc 40 | trimSuffix "-" -}}
{{- end }}

{{/* Takes (list $ COMPONENT). An empty component selects the whole release. */}}
{{- define "masthead.selector" -}}
app.kubernetes.io/name: masthead
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
{{- with last . }}
app.kubernetes.io/component: {{ . }}
{{- end }}
{{- end }}

{{/* Takes (list $ COMPONENTS): a selector of the release's pods that are any of them. */}}
{{- define "masthead.anyOf" -}}
matchLabels:
  {{- include "masthead.selector" (list (first .) "") | nindent 2 }}
matchExpressions:
  - key: app.kubernetes.io/component
    operator: In
    values: [{{ last . | sortAlpha | join ", " }}]
{{- end }}

{{/* Takes (list $ COMPONENT). */}}
{{- define "masthead.labels" -}}
{{- $ := first . -}}
{{ include "masthead.selector" . }}
app.kubernetes.io/version: {{ $.Chart.AppVersion | quote }}
{{- with $.Values.commonLabels }}
{{ toYaml . }}
{{- end }}
{{- end }}

{{/* Takes (list $ COMPONENT): the metadata of an object that is named after it. It ends among the labels. */}}
{{- define "masthead.metadata" -}}
{{- $ := first . -}}
name: {{ list (include "masthead.name" $) (last .) | compact | join "-" }}
namespace: {{ $.Release.Namespace | quote }}
labels:
  {{- include "masthead.labels" . | nindent 2 }}
{{- end }}

{{/* Takes (list $ COMPONENT): the full name of its Service. */}}
{{- define "masthead.host" -}}
{{- $ := first . -}}
{{ list (include "masthead.name" $) (last .) | compact | join "-" }}.{{ $.Release.Namespace }}.svc.{{ $.Values.clusterDomain }}
{{- end }}

{{- define "masthead.image" -}}
{{- with .Values.image -}}
{{ .repository }}:{{ .tag | default $.Chart.AppVersion }}{{ with .digest }}@{{ . }}{{ end }}
{{- end }}
{{- end }}

{{- define "masthead.secret" -}}
{{ .Values.secrets.existingSecret | default (include "masthead.name" .) }}
{{- end }}

{{- define "masthead.backupClaim" -}}
{{ .Values.backup.existingClaim | default (printf "%s-backup" (include "masthead.name" .)) }}
{{- end }}

{{/* The job label of this release's metrics. */}}
{{- define "masthead.job" -}}
{{ .Release.Namespace }}/{{ include "masthead.name" . }}
{{- end }}

{{- define "masthead.contextPath" -}}
{{ get .Values.settings "context-path" | trimSuffix "/" }}
{{- end }}

{{/* With spaces between them. */}}
{{- define "masthead.rolesWithDatabase" -}}
{{ without (keys .Values.roles) "renderer" "importer" | sortAlpha | join " " }}
{{- end }}

{{/* Takes (list $ ROLE): its values over the defaults, as YAML. */}}
{{- define "masthead.role" -}}
{{- $ := first . -}}
{{ mergeOverwrite (deepCopy $.Values.defaults) (get $.Values.roles (last .) | deepCopy) | toYaml }}
{{- end }}
