{{- define "masthead.nats" -}}
containers:
  - name: nats
    {{- include "masthead.serverContainer" (list . "nats") | nindent 4 }}
    args: [--jetstream, --store_dir=/data, --port=4222, --http_port=8222, --auth=$(TOKEN)]
    env:
      {{- include "masthead.natsToken" (list . "TOKEN") | nindent 6 }}
    ports:
      - {name: client, containerPort: 4222}
      - {name: monitor, containerPort: 8222}
    readinessProbe:
      httpGet: {path: /healthz, port: monitor}
      periodSeconds: 5
      timeoutSeconds: 5
    volumeMounts:
      - {name: data, mountPath: /data}
{{- end }}
{{- if not .Values.nats.urls }}
{{ include "masthead.server" (dict "root" . "name" "nats" "port" 4222 "user" 1000 "callers" (keys .Values.roles) "pod" (include "masthead.nats" .)) }}
{{- end }}
