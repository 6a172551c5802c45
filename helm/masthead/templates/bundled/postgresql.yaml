{{- define "masthead.postgresql" -}}
containers:
  - name: postgresql
    {{- include "masthead.serverContainer" (list . "postgresql") | nindent 4 }}
    args: [-c, max_connections=300, -c, dynamic_shared_memory_type=mmap]
    env:
      - {name: PGDATA, value: /var/lib/postgresql/cluster}
      - {name: POSTGRES_DB, value: masthead}
      - {name: POSTGRES_USER, value: {{ quote .Values.postgresql.user }}}
      - {name: POSTGRES_INITDB_ARGS, value: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8}
      {{- include "masthead.databasePassword" (list . "POSTGRES_PASSWORD") | nindent 6 }}
    ports:
      - {name: client, containerPort: 5432}
    {{- /* Over TCP, since the image's set-up runs a server that listens on its socket alone. */}}
    readinessProbe:
      exec: {command: [pg_isready, --host, 127.0.0.1, --dbname, masthead, --username, {{ quote .Values.postgresql.user }}]}
      periodSeconds: 5
      timeoutSeconds: 5
    volumeMounts:
      - {name: data, mountPath: /var/lib/postgresql}
      - {name: socket, mountPath: /var/run/postgresql}
      - {name: tmp, mountPath: /tmp}
volumes:
  - {name: socket, emptyDir: {}}
  - {name: tmp, emptyDir: {}}
{{- end }}
{{- if not .Values.postgresql.url }}
{{- $callers := concat (include "masthead.rolesWithDatabase" . | splitList " ") (list "backup" "maintenance") }}
{{ include "masthead.server" (dict "root" . "name" "postgresql" "port" 5432 "user" 999 "callers" $callers "pod" (include "masthead.postgresql" .)) }}
{{- end }}
