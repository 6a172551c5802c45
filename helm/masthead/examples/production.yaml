# A public site on outside PostgreSQL, NATS and OpenSearch. Every Secret and claim named here is yours to make.
image:
  repository: registry.example.org/web/masthead

secrets:
  existingSecret: masthead

settings:
  mail.server: smtp://mail.example.org:587
  mail.user: website
  mail.from: Example Council <website@example.org>
  gateway.hsts-max-age: 365d
  cache.max-size: 512MB

secretSettings:
  mail.password: {name: smtp, key: password}

postgresql:
  url: postgresql://db.example.org:5432/masthead?sslmode=require
  passwordSecret: {name: masthead-database}

nats:
  urls:
    - nats://nats-0.nats.messaging.svc.cluster.local:4222
    - nats://nats-1.nats.messaging.svc.cluster.local:4222
    - nats://nats-2.nats.messaging.svc.cluster.local:4222
  tokenSecret: {name: masthead-nats}
  streamReplicas: 3

opensearch:
  url: https://search.example.org:9200
  credentialsSecret: {name: masthead-opensearch}

defaults:
  replicas: 2

roles:
  gateway:
    resources:
      requests: {cpu: "1", memory: 2Gi}
      limits: {memory: 2Gi}
    autoscaling: {minReplicas: 2, maxReplicas: 6}
  renderer:
    resources:
      requests: {cpu: "1", memory: 1536Mi}
    autoscaling: {minReplicas: 2, maxReplicas: 12}

ingress:
  enabled: true
  className: public
  hosts: [www.example.org]
  tls:
    - {secretName: www-tls, hosts: [www.example.org]}

networkPolicy:
  visitors:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: ingress}

backup:
  enabled: true
  existingClaim: masthead-backups

monitoring:
  serviceMonitor: {enabled: true}
  prometheusRule:
    enabled: true
    runbookUrl: https://intranet.example.org/masthead/runbook
  dashboards: {enabled: true}
