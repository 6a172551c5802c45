{{- define "masthead.opensearch" -}}
initContainers:
  {{- /* It writes a key store beside its configuration, and the image's own copy is read-only. */}}
  - name: copy-configuration
    {{- include "masthead.serverContainer" (list . "opensearch") | nindent 4 }}
    command: [cp, -R, /usr/share/opensearch/config/., /config]
    volumeMounts:
      - {name: config, mountPath: /config}
containers:
  - name: opensearch
    {{- include "masthead.serverContainer" (list . "opensearch") | nindent 4 }}
    env:
      - {name: discovery.type, value: single-node}
      {{- /* Mapping files would need a setting of the node's kernel. */}}
      - {name: node.store.allow_mmap, value: "false"}
      - {name: DISABLE_SECURITY_PLUGIN, value: "true"}
      - {name: DISABLE_INSTALL_DEMO_CONFIG, value: "true"}
      - {name: OPENSEARCH_JAVA_OPTS, value: {{ quote .Values.opensearch.bundled.javaOptions }}}
    ports:
      - {name: client, containerPort: 9200}
    readinessProbe:
      httpGet: {path: "/_cluster/health?local=true", port: client}
      periodSeconds: 5
      timeoutSeconds: 5
    volumeMounts:
      - {name: data, mountPath: /usr/share/opensearch/data}
      - {name: config, mountPath: /usr/share/opensearch/config}
      - {name: logs, mountPath: /usr/share/opensearch/logs}
      - {name: tmp, mountPath: /tmp}
volumes:
  - {name: config, emptyDir: {}}
  - {name: logs, emptyDir: {}}
  - {name: tmp, emptyDir: {}}
{{- end }}
{{- if and .Values.opensearch.enabled (not .Values.opensearch.url) }}
{{ include "masthead.server" (dict "root" . "name" "opensearch" "port" 9200 "user" 1000 "callers" (list "search") "pod" (include "masthead.opensearch" .)) }}
{{- end }}
