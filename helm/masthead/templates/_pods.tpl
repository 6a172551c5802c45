{{/* What every pod's spec has. */}}
{{- define "masthead.pod" -}}
serviceAccountName: {{ .Values.serviceAccount.existingName | default (include "masthead.name" .) }}
automountServiceAccountToken: false
{{- /* The variables that Kubernetes makes up for Services would be taken for settings: MASTHEAD_PORT, for one. */}}
enableServiceLinks: false
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . }}
  {{- end }}
{{- end }}
{{- end }}

{{/* Takes (list $ ROLE_VALUES): the same for a pod that runs Masthead's image, with where it may run. */}}
{{- define "masthead.ownPod" -}}
{{- $ := first . -}}
{{ include "masthead.pod" $ }}
securityContext:
  {{- toYaml $.Values.podSecurityContext | nindent 2 }}
{{- range $key, $value := pick (last .) "nodeSelector" "tolerations" "affinity" "priorityClassName" }}
{{- if $value }}
{{ dict $key $value | toYaml }}
{{- end }}
{{- end }}
{{- end }}

{{/* Takes (list $ RESOURCES). */}}
{{- define "masthead.container" -}}
{{- $ := first . -}}
name: masthead
image: {{ include "masthead.image" $ | quote }}
imagePullPolicy: {{ $.Values.image.pullPolicy }}
securityContext:
  {{- toYaml $.Values.securityContext | nindent 2 }}
resources:
  {{- toYaml (last .) | nindent 2 }}
{{- end }}

{{/* Takes (list $ COMPONENT): the labels and annotations of a pod that runs a command. */}}
{{- define "masthead.commandMetadata" -}}
{{- $defaults := (first .).Values.defaults -}}
labels:
  {{- include "masthead.labels" . | nindent 2 }}
  {{- with $defaults.podLabels }}
  {{- toYaml . | nindent 2 }}
  {{- end }}
{{- with $defaults.podAnnotations }}
annotations:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- end }}

{{/* Takes (list $ CONTAINER_FIELDS): the spec of a pod that has the database and the backups, but runs no role. */}}
{{- define "masthead.backupPod" -}}
{{- $ := first . -}}
{{- $defaults := $.Values.defaults -}}
{{ include "masthead.ownPod" (list $ $defaults) }}
containers:
  - {{ include "masthead.container" (list $ $.Values.backup.resources) | indent 4 | trim }}
    {{- toYaml (last .) | nindent 4 }}
    env:
      - name: MASTHEAD_JAVA_OPTS
        value: {{ $defaults.javaOptions | quote }}
      {{- include "masthead.databaseEnvironment" $ | nindent 6 }}
      {{- with $defaults.env }}
      {{- toYaml . | nindent 6 }}
      {{- end }}
    volumeMounts:
      - {name: tmp, mountPath: /tmp}
      {{- if $.Values.backup.enabled }}
      - {name: backups, mountPath: /backups}
      {{- end }}
      {{- with $defaults.volumeMounts }}
      {{- toYaml . | nindent 6 }}
      {{- end }}
volumes:
  - name: tmp
    emptyDir: {sizeLimit: {{ $defaults.tmpSize }}}
  {{- if $.Values.backup.enabled }}
  - name: backups
    persistentVolumeClaim: {claimName: {{ include "masthead.backupClaim" $ }}}
  {{- end }}
  {{- with $defaults.volumes }}
  {{- toYaml . | nindent 2 }}
  {{- end }}
{{- end }}

{{/* Takes values with storage and storageClass: the spec of a claim. */}}
{{- define "masthead.claim" -}}
accessModes: [ReadWriteOnce]
{{- with .storageClass }}
storageClassName: {{ . }}
{{- end }}
resources:
  requests: {storage: {{ .storage }}}
{{- end }}
