# Made from helm/masthead with values.yaml; see docs/kubernetes.md.
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: masthead-nats
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: nats
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: nats
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: 4222
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [accounts, content, forum, gateway, importer, portal, renderer, scheduler, search]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: masthead-opensearch
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: opensearch
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: opensearch
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: 9200
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [search]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: masthead-postgresql
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: postgresql
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: postgresql
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: 5432
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [accounts, backup, content, forum, gateway, maintenance, portal, scheduler, search]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: masthead
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
  policyTypes: [Ingress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: masthead-gateway
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: gateway
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: 8080
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: masthead-roles
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: roles
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
    matchExpressions:
      - key: app.kubernetes.io/component
        operator: In
        values: [accounts, content, forum, gateway, importer, portal, renderer, scheduler, search]
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: 8081
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [accounts, content, forum, gateway, importer, portal, renderer, scheduler, search]
    - ports:
        - port: 9090
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: masthead-accounts
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: accounts
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: accounts
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: masthead-content
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: content
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: content
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: masthead-forum
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: forum
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: forum
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: masthead-gateway
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: gateway
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: masthead-importer
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: importer
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: importer
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: masthead-portal
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: portal
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: portal
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: masthead-renderer
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: renderer
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: renderer
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: masthead-scheduler
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: scheduler
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: scheduler
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: masthead-search
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: search
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: search
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: masthead
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
automountServiceAccountToken: false
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: masthead-backup
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: backup
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
  annotations:
    helm.sh/resource-policy: keep
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 20Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-nats
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: nats
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: nats
  ports:
    - {name: client, port: 4222, targetPort: client}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-opensearch
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: opensearch
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: opensearch
  ports:
    - {name: client, port: 9200, targetPort: client}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-postgresql
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: postgresql
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: postgresql
  ports:
    - {name: client, port: 5432, targetPort: client}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  type: ClusterIP
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: gateway
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-accounts
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: accounts
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: accounts
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-content
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: content
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: content
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-forum
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: forum
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: forum
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-gateway
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: gateway
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-importer
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: importer
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: importer
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-portal
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: portal
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: portal
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-renderer
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: renderer
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: renderer
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-scheduler
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: scheduler
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: scheduler
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: masthead-search
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: search
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: search
  ports:
    - {name: internal, port: 8081, targetPort: internal}
    - {name: management, port: 9090, targetPort: management}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: masthead-accounts
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: accounts
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: accounts
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: accounts
        app.kubernetes.io/version: "0.1.0-SNAPSHOT"
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        fsGroup: 1000
        runAsGroup: 1000
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: accounts
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: accounts
      initContainers:
        - name: wait-for-database
          image: "postgres:18"
          command: [sh, -c, 'until pg_isready --host "$0" --username masthead; do sleep 1; done']
          args: [masthead-postgresql.masthead.svc.cluster.local]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            requests: {cpu: 10m, memory: 32Mi}
            limits: {memory: 64Mi}
      containers:
        - name: masthead
          image: "masthead:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 512Mi
            requests:
              cpu: 50m
              memory: 256Mi
          args: [serve, --role, accounts]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: "-XX:MaxRAMPercentage=55"
            - name: MASTHEAD_SIGNING_SECRET
              valueFrom:
                secretKeyRef: {name: "masthead", key: "signing-secret"}
            - name: MASTHEAD_NATS_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
            - name: MASTHEAD_DATABASE_URL
              value: "postgresql://masthead-postgresql.masthead.svc.cluster.local:5432/masthead"
            - name: MASTHEAD_DATABASE_USER
              value: "masthead"
            - name: MASTHEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: "masthead", key: "database-password"}
            - name: MASTHEAD_ADMIN_PASSWORD
              valueFrom:
                secretKeyRef: {name: "masthead", key: "admin-password"}
            - name: MASTHEAD_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "admin-token"}
            - name: MASTHEAD_DATA
              value: "/tmp/data"
            - name: MASTHEAD_INTERNAL_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_PORT
              value: "8081"
            - name: MASTHEAD_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_MANAGEMENT_PORT
              value: "9090"
            - name: MASTHEAD_NATS_REPLICAS
              value: "1"
            - name: MASTHEAD_NATS_URL
              value: "nats://masthead-nats.masthead.svc.cluster.local:4222"
            - name: MASTHEAD_SERVICES_CONTENT_URL
              value: "http://masthead-content.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_FORUM_URL
              value: "http://masthead-forum.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_GATEWAY_URL
              value: "http://masthead-gateway.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_IMPORTER_URL
              value: "http://masthead-importer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_PORTAL_URL
              value: "http://masthead-portal.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_RENDERER_URL
              value: "http://masthead-renderer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SCHEDULER_URL
              value: "http://masthead-scheduler.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SEARCH_URL
              value: "http://masthead-search.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SHUTDOWN_DELAY
              value: "10s"
          ports:
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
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
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: masthead-content
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: content
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: content
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: content
        app.kubernetes.io/version: "0.1.0-SNAPSHOT"
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        fsGroup: 1000
        runAsGroup: 1000
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: content
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: content
      initContainers:
        - name: wait-for-database
          image: "postgres:18"
          command: [sh, -c, 'until pg_isready --host "$0" --username masthead; do sleep 1; done']
          args: [masthead-postgresql.masthead.svc.cluster.local]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            requests: {cpu: 10m, memory: 32Mi}
            limits: {memory: 64Mi}
      containers:
        - name: masthead
          image: "masthead:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 1536Mi
            requests:
              cpu: 250m
              memory: 512Mi
          args: [serve, --role, content]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: "-XX:MaxRAMPercentage=55"
            - name: MASTHEAD_SIGNING_SECRET
              valueFrom:
                secretKeyRef: {name: "masthead", key: "signing-secret"}
            - name: MASTHEAD_NATS_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
            - name: MASTHEAD_DATABASE_URL
              value: "postgresql://masthead-postgresql.masthead.svc.cluster.local:5432/masthead"
            - name: MASTHEAD_DATABASE_USER
              value: "masthead"
            - name: MASTHEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: "masthead", key: "database-password"}
            - name: MASTHEAD_DATA
              value: "/tmp/data"
            - name: MASTHEAD_INTERNAL_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_PORT
              value: "8081"
            - name: MASTHEAD_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_MANAGEMENT_PORT
              value: "9090"
            - name: MASTHEAD_NATS_REPLICAS
              value: "1"
            - name: MASTHEAD_NATS_URL
              value: "nats://masthead-nats.masthead.svc.cluster.local:4222"
            - name: MASTHEAD_SERVICES_ACCOUNTS_URL
              value: "http://masthead-accounts.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_FORUM_URL
              value: "http://masthead-forum.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_GATEWAY_URL
              value: "http://masthead-gateway.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_IMPORTER_URL
              value: "http://masthead-importer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_PORTAL_URL
              value: "http://masthead-portal.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_RENDERER_URL
              value: "http://masthead-renderer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SCHEDULER_URL
              value: "http://masthead-scheduler.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SEARCH_URL
              value: "http://masthead-search.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SHUTDOWN_DELAY
              value: "10s"
          ports:
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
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
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: masthead-forum
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: forum
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: forum
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: forum
        app.kubernetes.io/version: "0.1.0-SNAPSHOT"
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        fsGroup: 1000
        runAsGroup: 1000
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: forum
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: forum
      initContainers:
        - name: wait-for-database
          image: "postgres:18"
          command: [sh, -c, 'until pg_isready --host "$0" --username masthead; do sleep 1; done']
          args: [masthead-postgresql.masthead.svc.cluster.local]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            requests: {cpu: 10m, memory: 32Mi}
            limits: {memory: 64Mi}
      containers:
        - name: masthead
          image: "masthead:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 512Mi
            requests:
              cpu: 50m
              memory: 256Mi
          args: [serve, --role, forum]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: "-XX:MaxRAMPercentage=55"
            - name: MASTHEAD_SIGNING_SECRET
              valueFrom:
                secretKeyRef: {name: "masthead", key: "signing-secret"}
            - name: MASTHEAD_NATS_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
            - name: MASTHEAD_DATABASE_URL
              value: "postgresql://masthead-postgresql.masthead.svc.cluster.local:5432/masthead"
            - name: MASTHEAD_DATABASE_USER
              value: "masthead"
            - name: MASTHEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: "masthead", key: "database-password"}
            - name: MASTHEAD_DATA
              value: "/tmp/data"
            - name: MASTHEAD_INTERNAL_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_PORT
              value: "8081"
            - name: MASTHEAD_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_MANAGEMENT_PORT
              value: "9090"
            - name: MASTHEAD_NATS_REPLICAS
              value: "1"
            - name: MASTHEAD_NATS_URL
              value: "nats://masthead-nats.masthead.svc.cluster.local:4222"
            - name: MASTHEAD_SERVICES_ACCOUNTS_URL
              value: "http://masthead-accounts.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_CONTENT_URL
              value: "http://masthead-content.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_GATEWAY_URL
              value: "http://masthead-gateway.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_IMPORTER_URL
              value: "http://masthead-importer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_PORTAL_URL
              value: "http://masthead-portal.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_RENDERER_URL
              value: "http://masthead-renderer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SCHEDULER_URL
              value: "http://masthead-scheduler.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SEARCH_URL
              value: "http://masthead-search.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SHUTDOWN_DELAY
              value: "10s"
          ports:
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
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
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: masthead-gateway
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: gateway
        app.kubernetes.io/version: "0.1.0-SNAPSHOT"
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        fsGroup: 1000
        runAsGroup: 1000
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: gateway
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: gateway
      initContainers:
        - name: wait-for-database
          image: "postgres:18"
          command: [sh, -c, 'until pg_isready --host "$0" --username masthead; do sleep 1; done']
          args: [masthead-postgresql.masthead.svc.cluster.local]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            requests: {cpu: 10m, memory: 32Mi}
            limits: {memory: 64Mi}
      containers:
        - name: masthead
          image: "masthead:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 250m
              memory: 512Mi
          args: [serve, --role, gateway]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: "-XX:MaxRAMPercentage=55"
            - name: MASTHEAD_SIGNING_SECRET
              valueFrom:
                secretKeyRef: {name: "masthead", key: "signing-secret"}
            - name: MASTHEAD_NATS_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
            - name: MASTHEAD_DATABASE_URL
              value: "postgresql://masthead-postgresql.masthead.svc.cluster.local:5432/masthead"
            - name: MASTHEAD_DATABASE_USER
              value: "masthead"
            - name: MASTHEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: "masthead", key: "database-password"}
            - name: MASTHEAD_DATA
              value: "/tmp/data"
            - name: MASTHEAD_GATEWAY_PROXIES
              value: "0"
            - name: MASTHEAD_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_PORT
              value: "8081"
            - name: MASTHEAD_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_MANAGEMENT_PORT
              value: "9090"
            - name: MASTHEAD_NATS_REPLICAS
              value: "1"
            - name: MASTHEAD_NATS_URL
              value: "nats://masthead-nats.masthead.svc.cluster.local:4222"
            - name: MASTHEAD_PORT
              value: "8080"
            - name: MASTHEAD_SERVICES_ACCOUNTS_URL
              value: "http://masthead-accounts.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_CONTENT_URL
              value: "http://masthead-content.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_FORUM_URL
              value: "http://masthead-forum.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_IMPORTER_URL
              value: "http://masthead-importer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_PORTAL_URL
              value: "http://masthead-portal.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_RENDERER_URL
              value: "http://masthead-renderer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SCHEDULER_URL
              value: "http://masthead-scheduler.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SEARCH_URL
              value: "http://masthead-search.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SHUTDOWN_DELAY
              value: "10s"
          ports:
            - {name: http, containerPort: 8080}
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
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
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: masthead-importer
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: importer
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    type: Recreate
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: importer
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: importer
        app.kubernetes.io/version: "0.1.0-SNAPSHOT"
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        fsGroup: 1000
        runAsGroup: 1000
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: importer
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: importer
      containers:
        - name: masthead
          image: "masthead:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 50m
              memory: 256Mi
          args: [serve, --role, importer]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: "-XX:MaxRAMPercentage=55"
            - name: MASTHEAD_SIGNING_SECRET
              valueFrom:
                secretKeyRef: {name: "masthead", key: "signing-secret"}
            - name: MASTHEAD_NATS_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
            - name: MASTHEAD_DATA
              value: "/tmp/data"
            - name: MASTHEAD_INTERNAL_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_PORT
              value: "8081"
            - name: MASTHEAD_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_MANAGEMENT_PORT
              value: "9090"
            - name: MASTHEAD_NATS_REPLICAS
              value: "1"
            - name: MASTHEAD_NATS_URL
              value: "nats://masthead-nats.masthead.svc.cluster.local:4222"
            - name: MASTHEAD_SERVICES_ACCOUNTS_URL
              value: "http://masthead-accounts.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_CONTENT_URL
              value: "http://masthead-content.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_FORUM_URL
              value: "http://masthead-forum.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_GATEWAY_URL
              value: "http://masthead-gateway.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_PORTAL_URL
              value: "http://masthead-portal.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_RENDERER_URL
              value: "http://masthead-renderer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SCHEDULER_URL
              value: "http://masthead-scheduler.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SEARCH_URL
              value: "http://masthead-search.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SHUTDOWN_DELAY
              value: "10s"
          ports:
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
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
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 8Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: masthead-portal
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: portal
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: portal
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: portal
        app.kubernetes.io/version: "0.1.0-SNAPSHOT"
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        fsGroup: 1000
        runAsGroup: 1000
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: portal
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: portal
      initContainers:
        - name: wait-for-database
          image: "postgres:18"
          command: [sh, -c, 'until pg_isready --host "$0" --username masthead; do sleep 1; done']
          args: [masthead-postgresql.masthead.svc.cluster.local]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            requests: {cpu: 10m, memory: 32Mi}
            limits: {memory: 64Mi}
      containers:
        - name: masthead
          image: "masthead:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 512Mi
            requests:
              cpu: 50m
              memory: 256Mi
          args: [serve, --role, portal]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: "-XX:MaxRAMPercentage=55"
            - name: MASTHEAD_SIGNING_SECRET
              valueFrom:
                secretKeyRef: {name: "masthead", key: "signing-secret"}
            - name: MASTHEAD_NATS_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
            - name: MASTHEAD_DATABASE_URL
              value: "postgresql://masthead-postgresql.masthead.svc.cluster.local:5432/masthead"
            - name: MASTHEAD_DATABASE_USER
              value: "masthead"
            - name: MASTHEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: "masthead", key: "database-password"}
            - name: MASTHEAD_DATA
              value: "/tmp/data"
            - name: MASTHEAD_INTERNAL_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_PORT
              value: "8081"
            - name: MASTHEAD_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_MANAGEMENT_PORT
              value: "9090"
            - name: MASTHEAD_NATS_REPLICAS
              value: "1"
            - name: MASTHEAD_NATS_URL
              value: "nats://masthead-nats.masthead.svc.cluster.local:4222"
            - name: MASTHEAD_SERVICES_ACCOUNTS_URL
              value: "http://masthead-accounts.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_CONTENT_URL
              value: "http://masthead-content.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_FORUM_URL
              value: "http://masthead-forum.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_GATEWAY_URL
              value: "http://masthead-gateway.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_IMPORTER_URL
              value: "http://masthead-importer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_RENDERER_URL
              value: "http://masthead-renderer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SCHEDULER_URL
              value: "http://masthead-scheduler.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SEARCH_URL
              value: "http://masthead-search.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SHUTDOWN_DELAY
              value: "10s"
          ports:
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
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
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: masthead-renderer
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: renderer
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: renderer
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: renderer
        app.kubernetes.io/version: "0.1.0-SNAPSHOT"
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        fsGroup: 1000
        runAsGroup: 1000
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: renderer
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: renderer
      containers:
        - name: masthead
          image: "masthead:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 1536Mi
            requests:
              cpu: 500m
              memory: 512Mi
          args: [serve, --role, renderer]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: "-XX:MaxRAMPercentage=55"
            - name: MASTHEAD_SIGNING_SECRET
              valueFrom:
                secretKeyRef: {name: "masthead", key: "signing-secret"}
            - name: MASTHEAD_NATS_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
            - name: MASTHEAD_DATA
              value: "/tmp/data"
            - name: MASTHEAD_INTERNAL_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_PORT
              value: "8081"
            - name: MASTHEAD_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_MANAGEMENT_PORT
              value: "9090"
            - name: MASTHEAD_NATS_REPLICAS
              value: "1"
            - name: MASTHEAD_NATS_URL
              value: "nats://masthead-nats.masthead.svc.cluster.local:4222"
            - name: MASTHEAD_SERVICES_ACCOUNTS_URL
              value: "http://masthead-accounts.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_CONTENT_URL
              value: "http://masthead-content.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_FORUM_URL
              value: "http://masthead-forum.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_GATEWAY_URL
              value: "http://masthead-gateway.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_IMPORTER_URL
              value: "http://masthead-importer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_PORTAL_URL
              value: "http://masthead-portal.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SCHEDULER_URL
              value: "http://masthead-scheduler.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SEARCH_URL
              value: "http://masthead-search.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SHUTDOWN_DELAY
              value: "10s"
          ports:
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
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
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: masthead-scheduler
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: scheduler
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: scheduler
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: scheduler
        app.kubernetes.io/version: "0.1.0-SNAPSHOT"
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        fsGroup: 1000
        runAsGroup: 1000
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: scheduler
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: scheduler
      initContainers:
        - name: wait-for-database
          image: "postgres:18"
          command: [sh, -c, 'until pg_isready --host "$0" --username masthead; do sleep 1; done']
          args: [masthead-postgresql.masthead.svc.cluster.local]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            requests: {cpu: 10m, memory: 32Mi}
            limits: {memory: 64Mi}
      containers:
        - name: masthead
          image: "masthead:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 512Mi
            requests:
              cpu: 50m
              memory: 256Mi
          args: [serve, --role, scheduler]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: "-XX:MaxRAMPercentage=55"
            - name: MASTHEAD_SIGNING_SECRET
              valueFrom:
                secretKeyRef: {name: "masthead", key: "signing-secret"}
            - name: MASTHEAD_NATS_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
            - name: MASTHEAD_DATABASE_URL
              value: "postgresql://masthead-postgresql.masthead.svc.cluster.local:5432/masthead"
            - name: MASTHEAD_DATABASE_USER
              value: "masthead"
            - name: MASTHEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: "masthead", key: "database-password"}
            - name: MASTHEAD_DATA
              value: "/tmp/data"
            - name: MASTHEAD_INTERNAL_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_PORT
              value: "8081"
            - name: MASTHEAD_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_MANAGEMENT_PORT
              value: "9090"
            - name: MASTHEAD_NATS_REPLICAS
              value: "1"
            - name: MASTHEAD_NATS_URL
              value: "nats://masthead-nats.masthead.svc.cluster.local:4222"
            - name: MASTHEAD_SERVICES_ACCOUNTS_URL
              value: "http://masthead-accounts.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_CONTENT_URL
              value: "http://masthead-content.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_FORUM_URL
              value: "http://masthead-forum.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_GATEWAY_URL
              value: "http://masthead-gateway.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_IMPORTER_URL
              value: "http://masthead-importer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_PORTAL_URL
              value: "http://masthead-portal.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_RENDERER_URL
              value: "http://masthead-renderer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SEARCH_URL
              value: "http://masthead-search.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SHUTDOWN_DELAY
              value: "10s"
          ports:
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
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
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: masthead-search
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: search
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: search
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: search
        app.kubernetes.io/version: "0.1.0-SNAPSHOT"
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        fsGroup: 1000
        runAsGroup: 1000
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: search
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: masthead
              app.kubernetes.io/instance: "masthead"
              app.kubernetes.io/component: search
      initContainers:
        - name: wait-for-database
          image: "postgres:18"
          command: [sh, -c, 'until pg_isready --host "$0" --username masthead; do sleep 1; done']
          args: [masthead-postgresql.masthead.svc.cluster.local]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            requests: {cpu: 10m, memory: 32Mi}
            limits: {memory: 64Mi}
      containers:
        - name: masthead
          image: "masthead:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 1280Mi
            requests:
              cpu: 50m
              memory: 512Mi
          args: [serve, --role, search]
          env:
            - name: MASTHEAD_JAVA_OPTS
              value: "-XX:MaxRAMPercentage=40"
            - name: MASTHEAD_SIGNING_SECRET
              valueFrom:
                secretKeyRef: {name: "masthead", key: "signing-secret"}
            - name: MASTHEAD_NATS_TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
            - name: MASTHEAD_DATABASE_URL
              value: "postgresql://masthead-postgresql.masthead.svc.cluster.local:5432/masthead"
            - name: MASTHEAD_DATABASE_USER
              value: "masthead"
            - name: MASTHEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: "masthead", key: "database-password"}
            - name: MASTHEAD_DATA
              value: "/tmp/data"
            - name: MASTHEAD_INTERNAL_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_INTERNAL_PORT
              value: "8081"
            - name: MASTHEAD_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: MASTHEAD_MANAGEMENT_PORT
              value: "9090"
            - name: MASTHEAD_NATS_REPLICAS
              value: "1"
            - name: MASTHEAD_NATS_URL
              value: "nats://masthead-nats.masthead.svc.cluster.local:4222"
            - name: MASTHEAD_SEARCH_OPENSEARCH_URL
              value: "http://masthead-opensearch.masthead.svc.cluster.local:9200"
            - name: MASTHEAD_SERVICES_ACCOUNTS_URL
              value: "http://masthead-accounts.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_CONTENT_URL
              value: "http://masthead-content.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_FORUM_URL
              value: "http://masthead-forum.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_GATEWAY_URL
              value: "http://masthead-gateway.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_IMPORTER_URL
              value: "http://masthead-importer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_PORTAL_URL
              value: "http://masthead-portal.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_RENDERER_URL
              value: "http://masthead-renderer.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SERVICES_SCHEDULER_URL
              value: "http://masthead-scheduler.masthead.svc.cluster.local:8081"
            - name: MASTHEAD_SHUTDOWN_DELAY
              value: "10s"
          ports:
            - {name: internal, containerPort: 8081}
            - {name: management, containerPort: 9090}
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
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 2Gi}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: masthead-gateway
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: masthead-gateway}
  minReplicas: 1
  maxReplicas: 3
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
  behavior:
    scaleUp: {stabilizationWindowSeconds: 60}
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - {type: Pods, value: 1, periodSeconds: 120}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: masthead-renderer
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: renderer
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: masthead-renderer}
  minReplicas: 1
  maxReplicas: 4
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
  behavior:
    scaleUp: {stabilizationWindowSeconds: 60}
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - {type: Pods, value: 1, periodSeconds: 120}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: masthead-nats
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: nats
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  serviceName: masthead-nats
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: nats
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: nats
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: nats
          image: "nats:2.11"
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 256Mi
            requests:
              cpu: 50m
              memory: 64Mi
          args: [--jetstream, --store_dir=/data, --port=4222, --http_port=8222, --auth=$(TOKEN)]
          env:
            - name: TOKEN
              valueFrom:
                secretKeyRef: {name: "masthead", key: "nats-token"}
          ports:
            - {name: client, containerPort: 4222}
            - {name: monitor, containerPort: 8222}
          readinessProbe:
            httpGet: {path: /healthz, port: monitor}
            periodSeconds: 5
            timeoutSeconds: 5
          volumeMounts:
            - {name: data, mountPath: /data}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 2Gi}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: masthead-opensearch
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: opensearch
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  serviceName: masthead-opensearch
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: opensearch
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: opensearch
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      initContainers:
        - name: copy-configuration
          image: "opensearchproject/opensearch:3.9.0"
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 1536Mi
            requests:
              cpu: 100m
              memory: 1Gi
          command: [cp, -R, /usr/share/opensearch/config/., /config]
          volumeMounts:
            - {name: config, mountPath: /config}
      containers:
        - name: opensearch
          image: "opensearchproject/opensearch:3.9.0"
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 1536Mi
            requests:
              cpu: 100m
              memory: 1Gi
          env:
            - {name: discovery.type, value: single-node}
            - {name: node.store.allow_mmap, value: "false"}
            - {name: DISABLE_SECURITY_PLUGIN, value: "true"}
            - {name: DISABLE_INSTALL_DEMO_CONFIG, value: "true"}
            - {name: OPENSEARCH_JAVA_OPTS, value: "-Xms512m -Xmx512m"}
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
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: masthead-postgresql
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: postgresql
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  serviceName: masthead-postgresql
  selector:
    matchLabels:
      app.kubernetes.io/name: masthead
      app.kubernetes.io/instance: "masthead"
      app.kubernetes.io/component: postgresql
  template:
    metadata:
      labels:
        app.kubernetes.io/name: masthead
        app.kubernetes.io/instance: "masthead"
        app.kubernetes.io/component: postgresql
    spec:
      serviceAccountName: masthead
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: postgresql
          image: "postgres:18"
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 100m
              memory: 256Mi
          args: [-c, max_connections=300, -c, dynamic_shared_memory_type=mmap]
          env:
            - {name: PGDATA, value: /var/lib/postgresql/cluster}
            - {name: POSTGRES_DB, value: masthead}
            - {name: POSTGRES_USER, value: "masthead"}
            - {name: POSTGRES_INITDB_ARGS, value: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8}
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: {name: "masthead", key: "database-password"}
          ports:
            - {name: client, containerPort: 5432}
          readinessProbe:
            exec: {command: [pg_isready, --host, 127.0.0.1, --dbname, masthead, --username, "masthead"]}
            periodSeconds: 5
            timeoutSeconds: 5
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql}
            - {name: socket, mountPath: /var/run/postgresql}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: socket, emptyDir: {}}
        - {name: tmp, emptyDir: {}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 10Gi}
---
apiVersion: batch/v1
kind: CronJob
metadata:
  name: masthead-backup
  namespace: "masthead"
  labels:
    app.kubernetes.io/name: masthead
    app.kubernetes.io/instance: "masthead"
    app.kubernetes.io/component: backup
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  schedule: "30 2 * * *"
  timeZone: "Etc/UTC"
  suspend: false
  concurrencyPolicy: Forbid
  startingDeadlineSeconds: 3600
  jobTemplate:
    spec:
      backoffLimit: 2
      activeDeadlineSeconds: 14400
      template:
        metadata:
          labels:
            app.kubernetes.io/name: masthead
            app.kubernetes.io/instance: "masthead"
            app.kubernetes.io/component: backup
            app.kubernetes.io/version: "0.1.0-SNAPSHOT"
        spec:
          restartPolicy: Never
          serviceAccountName: masthead
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext:
            fsGroup: 1000
            runAsGroup: 1000
            runAsNonRoot: true
            runAsUser: 1000
            seccompProfile:
              type: RuntimeDefault
          containers:
            - name: masthead
              image: "masthead:0.1.0-SNAPSHOT"
              imagePullPolicy: IfNotPresent
              securityContext:
                allowPrivilegeEscalation: false
                capabilities:
                  drop:
                  - ALL
                readOnlyRootFilesystem: true
              resources:
                limits:
                  memory: 1Gi
                requests:
                  cpu: 100m
                  memory: 256Mi
              args:
              - backup
              - /backups
              - --keep
              - "14"
              env:
                - name: MASTHEAD_JAVA_OPTS
                  value: "-XX:MaxRAMPercentage=55"
                - name: MASTHEAD_DATABASE_URL
                  value: "postgresql://masthead-postgresql.masthead.svc.cluster.local:5432/masthead"
                - name: MASTHEAD_DATABASE_USER
                  value: "masthead"
                - name: MASTHEAD_DATABASE_PASSWORD
                  valueFrom:
                    secretKeyRef: {name: "masthead", key: "database-password"}
              volumeMounts:
                - {name: tmp, mountPath: /tmp}
                - {name: backups, mountPath: /backups}
          volumes:
            - name: tmp
              emptyDir: {sizeLimit: 2Gi}
            - name: backups
              persistentVolumeClaim: {claimName: masthead-backup}
