# As they stand, these values make a self-contained site for evaluation: one replica of each role, and a single
# PostgreSQL, NATS and OpenSearch. examples/production.yaml shows what to change for a public site.
# A key that the chart does not know is an error.

# The start of every object's name. By default it is the release's name, with "-masthead" unless it has that already.
fullnameOverride: ""

# Labels for every object.
commonLabels: {}

# The cluster's DNS domain. Roles find each other's replicas by the full names of their Services.
clusterDomain: cluster.local

image:
  # Where you put the image that you built; see docs/kubernetes.md.
  repository: masthead
  # By default, the chart's appVersion.
  tag: ""
  # Pins the image, as sha256:..., whatever the tag.
  digest: ""
  pullPolicy: IfNotPresent
  # The names of Secrets with which to pull this image and the bundled ones.
  pullSecrets: []

# Stops every role, suspends backups, and starts one idle pod in which to run `masthead restore`.
maintenance: false

# Masthead's own settings, by their keys in docs/settings.md. Every role gets them. For example:
#   mail.server: smtp://mail.example.org:587
#   cache.max-size: 512MB
#   tracing.endpoint: http://collector.monitoring:4318
# Addresses, ports and secrets are not allowed here, since the chart sets them. With an Ingress or an HTTPRoute,
# gateway.proxies is 1 unless you give it; make it 2 if a CDN stands in front of that.
settings: {}

# Settings that are secret, each from a Secret of yours. The renderer, which runs themes' code, gets none of them.
#   mail.password: {name: smtp, key: password}
#   oidc.client-secret: {name: sign-on, key: secret}
secretSettings: {}

secrets:
  # A Secret of yours with the keys signing-secret, admin-password and admin-token, and for the bundled servers
  # database-password and nats-token. Without it, the chart generates one at the first install, reads it back at each
  # upgrade, and leaves it behind when it is uninstalled. Reading back needs the cluster, so if you deploy what
  # `helm template` prints, as Argo CD does, you must name one here.
  existingSecret: ""

# What every role's Deployment gets. Any of these can be given again under a role, where maps are merged.
defaults:
  # Two or more keep a role serving while a node fails. Upgrades need no more than one.
  replicas: 1
  # There is no limit on CPU, which would slow every start.
  resources:
    requests: {cpu: 50m, memory: 256Mi}
    limits: {memory: 512Mi}
  # Options for the JVM. The heap is a share of the memory limit.
  javaOptions: -XX:MaxRAMPercentage=55
  # The room in /tmp, the only place that a role can write. Uploads pass through it.
  tmpSize: 2Gi
  # For how long a pod that is told to stop goes on serving, so that its callers hear of it first.
  shutdownDelaySeconds: 10
  disruptionBudget:
    enabled: true
    # How many replicas may be evicted at once, as a number or a percentage.
    maxUnavailable: 1
  # Replicas are spread evenly over each of these node labels.
  spread:
    topologyKeys: [topology.kubernetes.io/zone, kubernetes.io/hostname]
    # DoNotSchedule insists on it; every node must then have the labels.
    whenUnsatisfiable: ScheduleAnyway
  # These go into the pod as they are.
  nodeSelector: {}
  tolerations: []
  affinity: {}
  priorityClassName: ""
  podLabels: {}
  podAnnotations: {}
  # Further variables and volumes, such as a trust store with your own certificate authority.
  env: []
  volumes: []
  volumeMounts: []

roles:
  # The only public role. Each replica has a page cache of its own, of cache.max-size.
  gateway:
    resources:
      requests: {cpu: 250m, memory: 512Mi}
      limits: {memory: 1Gi}
    # It needs the cluster's metrics API. While it is enabled, `replicas` is not used.
    autoscaling:
      enabled: true
      minReplicas: 1
      maxReplicas: 3
      # The average use of CPU to aim at, as a percentage of the request.
      targetCPU: 80
  # Turns data trees into HTML. It has no database, and takes most of the CPU when the cache is cold.
  renderer:
    resources:
      requests: {cpu: 500m, memory: 512Mi}
      limits: {memory: 1536Mi}
    # As for the gateway.
    autoscaling:
      enabled: true
      minReplicas: 1
      maxReplicas: 4
      targetCPU: 80
  # Items, files and the content centre. Scaling large photographs is what needs the memory.
  content:
    resources:
      requests: {cpu: 250m, memory: 512Mi}
      limits: {memory: 1536Mi}
  # It reads attachments in a second process, for which the heap must leave room.
  search:
    resources:
      requests: {memory: 512Mi}
      limits: {memory: 1280Mi}
    javaOptions: -XX:MaxRAMPercentage=40
  # Users, sessions and tokens.
  accounts: {}
  # Mail and webhooks when a publication begins or ends.
  scheduler: {}
  # Discussion forums.
  forum: {}
  # Portals, and the feeds that they show.
  portal: {}
  # Imports from the browser. It keeps their state in memory and their files in /tmp, so there is always one replica.
  importer:
    resources:
      limits: {memory: 1Gi}
    tmpSize: 8Gi

# For the pods that run Masthead's image. They meet the "restricted" Pod Security Standard.
# Where the cluster assigns ids, as OpenShift does, set the three numbers to null.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 1000
  runAsGroup: 1000
  fsGroup: 1000
  seccompProfile: {type: RuntimeDefault}

# For every container, the bundled servers' too.
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: {drop: [ALL]}

# No pod calls the Kubernetes API, so the account has no rights and its token is not mounted.
serviceAccount:
  # One of yours, instead of the one that the chart makes.
  existingName: ""
  annotations: {}

# The Service through which visitors reach the gateway. It speaks HTTP without TLS.
service:
  type: ClusterIP
  port: 80
  annotations: {}

ingress:
  enabled: false
  className: ""
  # Most controllers need one here before they pass large uploads on.
  annotations: {}
  # Every host of every site.
  hosts: []
  # As in an Ingress: - {secretName: www-tls, hosts: [www.example.org]}
  tls: []

# The same through the Gateway API.
httpRoute:
  enabled: false
  annotations: {}
  # The Gateways to attach to: - {name: public, namespace: gateways, sectionName: https}
  parentRefs: []
  hostnames: []

networkPolicy:
  # Closes every port, then opens each to just the pods that call it.
  enabled: true
  # Who may reach the gateway's public port, as NetworkPolicy peers; everybody if empty. Name your ingress controller,
  # since whoever connects directly can make up the X-Forwarded-For that the gateway believes.
  visitors: []
  # Who may read health and metrics. The kubelet's probes need no entry.
  monitoring:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: monitoring}
  egress:
    # Lets pods call only DNS, each other, and what the rules allow.
    enabled: false
    # NetworkPolicy egress rules for outside servers, mail, sign-on, traces, webhooks and feeds.
    rules: []

postgresql:
  # An outside PostgreSQL 15 or later, as postgresql://host:5432/name?sslmode=require. Without it, one is bundled.
  # Allow database.connections (8), and one more, for each replica of every role but renderer and importer.
  url: ""
  # It must be allowed to create schemas.
  user: masthead
  # Where its password is. By default that is database-password in the Secret above.
  passwordSecret: {name: "", key: password}
  # One replica, without failover.
  bundled:
    image: postgres:18
    # The size of its volume, and the class if not the cluster's default. Helm cannot change either later.
    storage: 10Gi
    storageClass: ""
    resources:
      requests: {cpu: 100m, memory: 256Mi}
      limits: {memory: 1Gi}

nats:
  # Outside NATS servers with JetStream, each as nats://host:4222. Without any, one is bundled.
  # Installations that share them each need a nats.stream of their own, under settings.
  urls: []
  # Where their token is, if they need one.
  tokenSecret: {name: "", key: token}
  # How many of those servers keep a copy of the stream of events.
  streamReplicas: 1
  # As for PostgreSQL.
  bundled:
    image: nats:2.11
    storage: 2Gi
    storageClass: ""
    resources:
      requests: {cpu: 50m, memory: 64Mi}
      limits: {memory: 256Mi}

opensearch:
  # If false, each search replica builds a Lucene index in /tmp whenever it starts, which suits a small site.
  enabled: true
  # An outside cluster, as https://host:9200. Without it, one node is bundled.
  url: ""
  # Where its USER:PASSWORD is, if it needs them.
  credentialsSecret: {name: "", key: credentials}
  # As for PostgreSQL. It asks for no password, so only the network policy protects it.
  bundled:
    image: opensearchproject/opensearch:3.9.0
    storage: 5Gi
    storageClass: ""
    resources:
      requests: {cpu: 100m, memory: 1Gi}
      limits: {memory: 1536Mi}
    # Its heap.
    javaOptions: -Xms512m -Xmx512m

# A CronJob that runs `masthead backup` into a volume. Copy the archives out of the cluster as well.
backup:
  enabled: false
  schedule: "30 2 * * *"
  timeZone: Etc/UTC
  # How many archives stay on the volume. It must have room for one more.
  keep: 14
  # A backup that takes longer is stopped.
  deadlineSeconds: 14400
  # A PersistentVolumeClaim of yours. Without it, the chart makes one and leaves it behind when it is uninstalled.
  # If its class binds at first use, `helm --wait` waits for the first backup.
  existingClaim: ""
  storage: 20Gi
  storageClass: ""
  # Also for the maintenance pod and the test's.
  resources:
    requests: {cpu: 100m, memory: 256Mi}
    limits: {memory: 1Gi}

# See docs/monitoring.md. The first two need the Prometheus Operator.
monitoring:
  serviceMonitor:
    enabled: false
    interval: 30s
    # Those by which your Prometheus selects them, such as release: prometheus.
    labels: {}
  prometheusRule:
    enabled: false
    labels: {}
    # Where your copy of the runbook is. Each alert links to its entry there.
    runbookUrl: docs/runbook.md
  # A ConfigMap of the dashboards, for Grafana's sidecar to find by these labels.
  dashboards:
    enabled: false
    labels: {grafana_dashboard: "1"}
