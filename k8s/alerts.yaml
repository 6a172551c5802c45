# Prometheus rules for processes that are scraped as the job "masthead". The chart puts in each release's own job.
groups:
  - name: masthead-visitors
    rules:
      - alert: MastheadDown
        expr: absent(masthead_role_info{job="masthead", role="gateway"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No gateway of {{ $labels.job }} is running, or none can be scraped.
          runbook_url: docs/runbook.md#mastheaddown
      - alert: MastheadRoleDown
        expr: |
          max by (job, role) (max_over_time(masthead_role_info{job="masthead", role!="gateway"}[1d]))
            unless max by (job, role) (masthead_role_info{job="masthead"})
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: No replica of {{ $labels.role }} is running.
          runbook_url: docs/runbook.md#mastheadroledown
      - alert: MastheadErrors
        # Hits never fail, and on a busy site would hide any number of failures, so they are left out.
        expr: |
          sum by (job) (rate(masthead_gateway_dispatched_seconds_count{job="masthead", status="5xx"}[5m]))
            / sum by (job) (rate(masthead_gateway_dispatched_seconds_count{job="masthead"}[5m])) > 0.05
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "{{ $value | humanizePercentage }} of the requests that the cache cannot answer fail."
          runbook_url: docs/runbook.md#mastheaderrors
      - alert: MastheadSlowPages
        expr: |
          histogram_quantile(0.95, sum by (job, le) (
            rate(masthead_gateway_dispatched_seconds_bucket{job="masthead", kind="page"}[5m]))) > 2.5
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: More than one in twenty uncached pages takes over 2.5 seconds.
          runbook_url: docs/runbook.md#mastheadslowpages
      - alert: MastheadShedding
        expr: sum by (job, role) (rate(masthead_shed_total{job="masthead"}[2m])) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.role }} is refusing requests because it has too many."
          runbook_url: docs/runbook.md#mastheadshedding
      - alert: MastheadThemeFailing
        expr: sum by (job) (rate(masthead_renderer_pages_seconds_count{job="masthead", outcome!="ok"}[10m])) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: A theme keeps failing on some pages.
          runbook_url: docs/runbook.md#mastheadthemefailing

  - name: masthead-foundations
    rules:
      - alert: MastheadDatabaseAway
        expr: sum by (job) (rate(masthead_database_outages_total{job="masthead"}[2m])) > 0
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: The database is not answering.
          runbook_url: docs/runbook.md#mastheaddatabaseaway
      - alert: MastheadDatabasePoolFull
        expr: max by (job, schema) (min_over_time(masthead_database_waiting{job="masthead"}[2m])) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Work in {{ $labels.schema }} is queueing for database connections.
          runbook_url: docs/runbook.md#mastheaddatabasepoolfull
      - alert: MastheadReplicaUnreachable
        expr: max by (job, role) (masthead_replicas{job="masthead", state="open"}) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: A replica of {{ $labels.role }} cannot be reached by its callers.
          runbook_url: docs/runbook.md#mastheadreplicaunreachable
      - alert: MastheadEventsStuck
        expr: min by (job, source) (masthead_events_unsent{job="masthead"}) > 0
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: Events of {{ $labels.source }} are not reaching the bus.
          runbook_url: docs/runbook.md#mastheadeventsstuck
      - alert: MastheadEventsSlow
        expr: |
          histogram_quantile(0.95, sum by (job, source, le) (
            rate(masthead_events_lag_seconds_bucket{job="masthead"}[5m]))) > 5
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Events of {{ $labels.source }} take over 5 seconds to arrive.
          runbook_url: docs/runbook.md#mastheadeventsslow
      - alert: MastheadMemoryLow
        expr: |
          min_over_time((
            sum by (job, instance) (jvm_memory_used_bytes{job="masthead", area="heap"})
              / sum by (job, instance) (jvm_memory_max_bytes{job="masthead", area="heap"} > 0))[15m:1m]) > 0.9
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The heap of {{ $labels.instance }} stays over 90% full.
          runbook_url: docs/runbook.md#mastheadmemorylow

  - name: masthead-background
    rules:
      - alert: MastheadSchedulerStalled
        expr: min by (job) (masthead_scheduler_silence_seconds{job="masthead"}) > 60
        for: 4m
        labels: {severity: warning}
        annotations:
          summary: The scheduler cannot find out what is due.
          runbook_url: docs/runbook.md#mastheadschedulerstalled
      - alert: MastheadSearchUnavailable
        expr: max by (job) (masthead_search_available{job="masthead"}) == 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Search has no index to answer from.
          runbook_url: docs/runbook.md#mastheadsearchunavailable
      - alert: MastheadSearchBehind
        expr: |
          min by (job) (masthead_search_lag_seconds{job="masthead"}) > 300
            and max by (job) (masthead_search_available{job="masthead"}) == 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The search index is {{ $value | humanizeDuration }} behind.
          runbook_url: docs/runbook.md#mastheadsearchbehind
      - alert: MastheadMailStuck
        expr: max by (job, role) (masthead_mail_oldest_seconds{job="masthead"}) > 1800
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Mail from {{ $labels.role }} has been waiting for over half an hour.
          runbook_url: docs/runbook.md#mastheadmailstuck
      - alert: MastheadWebhookGivenUp
        expr: sum by (job) (increase(masthead_webhook_attempts_total{job="masthead", outcome="failed"}[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: A webhook's message was given up after its last try.
          runbook_url: docs/runbook.md#mastheadwebhookgivenup
      - alert: MastheadBackupMissing
        # These two come from kube-state-metrics. A CronJob that has never succeeded has only the second.
        expr: |
          time() - (max by (cronjob) (kube_cronjob_status_last_successful_time{cronjob="masthead-backup"})
            or max by (cronjob) (kube_cronjob_created{cronjob="masthead-backup"})) > 30 * 3600
        labels: {severity: warning}
        annotations:
          summary: No backup has succeeded for 30 hours.
          runbook_url: docs/runbook.md#mastheadbackupmissing
