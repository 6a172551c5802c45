{{- range $role := keys .Values.roles | sortAlpha }}
{{- $own := include "masthead.role" (list $ $role) | fromYaml }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "masthead.metadata" (list $ $role) | nindent 2 }}
spec:
  {{- if $.Values.maintenance }}
  replicas: 0
  {{- else if eq $role "importer" }}
  replicas: 1
  {{- else if not ($own.autoscaling).enabled }}
  replicas: {{ $own.replicas }}
  {{- end }}
  strategy:
    {{- if eq $role "importer" }}
    type: Recreate
    {{- else }}
    {{- /* A new pod migrates its schema before it is ready, and until then every old one stays. */}}
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
    {{- end }}
  {{- /* Long enough for its callers to have looked it up. */}}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      {{- include "masthead.selector" (list $ $role) | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "masthead.labels" (list $ $role) | nindent 8 }}
        {{- with $own.podLabels }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      {{- with $own.podAnnotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- include "masthead.ownPod" (list $ $own) | nindent 6 }}
      {{- /* After the delay, requests in progress get 20 seconds, and background jobs finish their round. */}}
      terminationGracePeriodSeconds: {{ add $own.shutdownDelaySeconds 35 }}
      {{- with $own.spread.topologyKeys }}
      topologySpreadConstraints:
        {{- range . }}
        - topologyKey: {{ . }}
          maxSkew: 1
          whenUnsatisfiable: {{ $own.spread.whenUnsatisfiable }}
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              {{- include "masthead.selector" (list $ $role) | nindent 14 }}
        {{- end }}
      {{- end }}
      {{- if and (not $.Values.postgresql.url) (has $role (include "masthead.rolesWithDatabase" $ | splitList " ")) }}
      initContainers:
        {{- /* A role that finds no database exits, and would be restarted ever more slowly. */}}
        - name: wait-for-database
          image: {{ $.Values.postgresql.bundled.image | quote }}
          command: [sh, -c, 'until pg_isready --host "$0" --username masthead; do sleep 1; done']
          args: [{{ include "masthead.host" (list $ "postgresql") }}]
          securityContext:
            {{- toYaml $.Values.securityContext | nindent 12 }}
          resources:
            requests: {cpu: 10m, memory: 32Mi}
            limits: {memory: 64Mi}
      {{- end }}
      containers:
        - {{ include "masthead.container" (list $ $own.resources) | indent 10 | trim }}
          args: [serve, --role, {{ $role }}]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: {{ $own.javaOptions | quote }}
            {{- include "masthead.environment" (list $ $role) | nindent 12 }}
            {{- with $own.env }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          ports:
            {{- if eq $role "gateway" }}
            - {name: http, containerPort: 8080}
            {{- end }}
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
          {{- /* /healthz answers during a migration, and without the database, so neither gets a pod killed. */}}
          startupProbe:
            httpGet: {path: /healthz, port: management}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet: {path: /healthz, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 4
          readinessProbe:
            httpGet: {path: /readyz, port: management}
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 3
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- with $own.volumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: {{ $own.tmpSize }}}
        {{- with $own.volumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
{{- end }}
