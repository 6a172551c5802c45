{{/* Takes (list VARIABLE SECRET KEY). */}}
{{- define "masthead.fromSecret" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef: {name: {{ index . 1 | quote }}, key: {{ index . 2 | quote }}}
{{- end }}

{{/* Takes a setting's key. */}}
{{- define "masthead.variable" -}}
MASTHEAD_{{ upper . | replace "." "_" | replace "-" "_" }}
{{- end }}

{{/* Takes (list $ VARIABLE). */}}
{{- define "masthead.databasePassword" -}}
{{- $ := first . -}}
{{- $given := $.Values.postgresql.passwordSecret -}}
{{- if $given.name -}}
{{ include "masthead.fromSecret" (list (last .) $given.name $given.key) }}
{{- else if and $.Values.postgresql.url (not $.Values.secrets.existingSecret) -}}
{{ fail "postgresql.url needs the user's password: set postgresql.passwordSecret.name." }}
{{- else -}}
{{ include "masthead.fromSecret" (list (last .) (include "masthead.secret" $) "database-password") }}
{{- end }}
{{- end }}

{{- define "masthead.databaseEnvironment" -}}
{{- $bundled := printf "postgresql://%s:5432/masthead" (include "masthead.host" (list . "postgresql")) -}}
- name: MASTHEAD_DATABASE_URL
  value: {{ .Values.postgresql.url | default $bundled | quote }}
- name: MASTHEAD_DATABASE_USER
  value: {{ .Values.postgresql.user | quote }}
{{ include "masthead.databasePassword" (list . "MASTHEAD_DATABASE_PASSWORD") }}
{{- end }}

{{/* Takes (list $ VARIABLE). */}}
{{- define "masthead.natsToken" -}}
{{- $ := first . -}}
{{- $given := $.Values.nats.tokenSecret -}}
{{- if $given.name -}}
{{ include "masthead.fromSecret" (list (last .) $given.name $given.key) }}
{{- else if not $.Values.nats.urls -}}
{{ include "masthead.fromSecret" (list (last .) (include "masthead.secret" $) "nats-token") }}
{{- end }}
{{- end }}

{{/* Takes (list $ ROLE): the settings that are plain text, as YAML by key. */}}
{{- define "masthead.settings" -}}
{{- $ := first . -}}
{{- $role := last . -}}
{{- $own := include "masthead.role" . | fromYaml -}}
{{- $all := dict "data" "/tmp/data" "shutdown.delay" (printf "%ds" (int $own.shutdownDelaySeconds))
      "internal.host" "0.0.0.0" "internal.port" 8081 "management.host" "0.0.0.0" "management.port" 9090 -}}
{{- range $other := without (keys $.Values.roles) $role -}}
  {{- $_ := set $all (printf "services.%s.url" $other) (printf "http://%s:8081" (include "masthead.host" (list $ $other))) -}}
{{- end -}}
{{- if and (not $.Values.nats.urls) (gt (int $.Values.nats.streamReplicas) 1) -}}
  {{- fail "nats.streamReplicas can be more than 1 only with outside servers in nats.urls." -}}
{{- end -}}
{{- $_ := set $all "nats.url" (join "," $.Values.nats.urls | default (printf "nats://%s:4222" (include "masthead.host" (list $ "nats")))) -}}
{{- $_ := set $all "nats.replicas" $.Values.nats.streamReplicas -}}
{{- if eq $role "gateway" -}}
  {{- $proxies := or $.Values.ingress.enabled $.Values.httpRoute.enabled | ternary 1 0 -}}
  {{- $all = mergeOverwrite $all (dict "host" "0.0.0.0" "port" 8080 "gateway.proxies" $proxies) -}}
{{- end -}}
{{- if and (eq $role "search") $.Values.opensearch.enabled -}}
  {{- $_ := set $all "search.opensearch.url" ($.Values.opensearch.url | default (printf "http://%s:9200" (include "masthead.host" (list $ "opensearch")))) -}}
{{- end -}}
{{ mergeOverwrite $all $.Values.settings | toYaml }}
{{- end }}

{{/* Takes (list $ ROLE). A role gets only the secrets that it uses. */}}
{{- define "masthead.environment" -}}
{{- $ := first . -}}
{{- $role := last . -}}
{{- $secret := include "masthead.secret" $ -}}
{{ include "masthead.fromSecret" (list "MASTHEAD_SIGNING_SECRET" $secret "signing-secret") }}
{{- with include "masthead.natsToken" (list $ "MASTHEAD_NATS_TOKEN") }}
{{ . }}
{{- end }}
{{- if has $role (include "masthead.rolesWithDatabase" $ | splitList " ") }}
{{ include "masthead.databaseEnvironment" $ }}
{{- range $key, $from := $.Values.secretSettings }}
{{ include "masthead.fromSecret" (list (include "masthead.variable" $key) $from.name $from.key) }}
{{- end }}
{{- end }}
{{- if eq $role "accounts" }}
{{ include "masthead.fromSecret" (list "MASTHEAD_ADMIN_PASSWORD" $secret "admin-password") }}
{{ include "masthead.fromSecret" (list "MASTHEAD_ADMIN_TOKEN" $secret "admin-token") }}
{{- end }}
{{- with $.Values.opensearch.credentialsSecret }}
{{- if and .name (eq $role "search") }}
{{ include "masthead.fromSecret" (list "MASTHEAD_SEARCH_OPENSEARCH_CREDENTIALS" .name .key) }}
{{- end }}
{{- end }}
{{- range $key, $value := include "masthead.settings" . | fromYaml }}
- name: {{ include "masthead.variable" $key }}
  {{- /* As text, a large number would be written with an exponent. */}}
  value: {{ kindIs "string" $value | ternary $value (toJson $value) | quote }}
{{- end }}
{{- end }}
