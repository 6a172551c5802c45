# For `promtool test rules`. Each case is quiet at its first time, and fires at its second. Samples are a minute apart.
rule_files: [../../../masthead/alerts.yaml]
tests:
  - name: the last gateway goes, and not the first
    interval: 1m
    input_series:
      - series: 'masthead_role_info{job="masthead", role="gateway", instance="a"}'
        values: "1x5 stale"
      - series: 'masthead_role_info{job="masthead", role="gateway", instance="b"}'
        values: "1x20 stale"
    alert_rule_test:
      - {alertname: MastheadDown, eval_time: 22m, exp_alerts: []}
      - alertname: MastheadDown
        eval_time: 24m
        exp_alerts:
          - exp_labels: {job: masthead, role: gateway, severity: critical}
            exp_annotations:
              summary: No gateway of masthead is running, or none can be scraped.
              runbook_url: docs/runbook.md#mastheaddown
  - name: a role goes, and not one that was upgraded
    interval: 1m
    input_series:
      - series: 'masthead_role_info{job="masthead", role="search"}'
        values: "1x20 stale"
      - series: 'masthead_role_info{job="masthead", role="content", version="1"}'
        values: "1x5 stale"
      - series: 'masthead_role_info{job="masthead", role="content", version="2"}'
        values: "_x5 1x55"
    alert_rule_test:
      - {alertname: MastheadRoleDown, eval_time: 23m, exp_alerts: []}
      - alertname: MastheadRoleDown
        eval_time: 25m
        exp_alerts:
          - exp_labels: {job: masthead, role: search, severity: critical}
            exp_annotations:
              summary: No replica of search is running.
              runbook_url: docs/runbook.md#mastheadroledown
  - name: one in five fails, and not one in a hundred
    interval: 1m
    input_series:
      - series: 'masthead_gateway_dispatched_seconds_count{job="masthead", status="2xx"}'
        values: "0+100x20 2080+80x30"
      - series: 'masthead_gateway_dispatched_seconds_count{job="masthead", status="5xx"}'
        values: "0+1x20 40+20x30"
    alert_rule_test:
      - {alertname: MastheadErrors, eval_time: 28m, exp_alerts: []}
      - alertname: MastheadErrors
        eval_time: 35m
        exp_alerts:
          - exp_labels: {job: masthead, severity: critical}
            exp_annotations:
              summary: 20% of the requests that the cache cannot answer fail.
              runbook_url: docs/runbook.md#mastheaderrors
  - name: pages are slow, and not uploads
    interval: 1m
    input_series:
      - series: 'masthead_gateway_dispatched_seconds_bucket{job="masthead", kind="page", le="2.5"}'
        values: "0+100x20 2080+80x30"
      - series: 'masthead_gateway_dispatched_seconds_bucket{job="masthead", kind="page", le="5.0"}'
        values: "0+100x51"
      - series: 'masthead_gateway_dispatched_seconds_bucket{job="masthead", kind="page", le="+Inf"}'
        values: "0+100x51"
      - series: 'masthead_gateway_dispatched_seconds_bucket{job="masthead", kind="api", le="2.5"}'
        values: "0x51"
      - series: 'masthead_gateway_dispatched_seconds_bucket{job="masthead", kind="api", le="5.0"}'
        values: "0+100x51"
      - series: 'masthead_gateway_dispatched_seconds_bucket{job="masthead", kind="api", le="+Inf"}'
        values: "0+100x51"
    alert_rule_test:
      - {alertname: MastheadSlowPages, eval_time: 30m, exp_alerts: []}
      - alertname: MastheadSlowPages
        eval_time: 40m
        exp_alerts:
          - exp_labels: {job: masthead, severity: warning}
            exp_annotations:
              summary: More than one in twenty uncached pages takes over 2.5 seconds.
              runbook_url: docs/runbook.md#mastheadslowpages
  - name: refusals go on, and not for one burst
    interval: 1m
    input_series:
      - series: 'masthead_shed_total{job="masthead", role="content"}'
        values: "0 0 500x18 600+100x20"
    alert_rule_test:
      - {alertname: MastheadShedding, eval_time: 22m, exp_alerts: []}
      - alertname: MastheadShedding
        eval_time: 28m
        exp_alerts:
          - exp_labels: {job: masthead, role: content, severity: warning}
            exp_annotations:
              summary: content is refusing requests because it has too many.
              runbook_url: docs/runbook.md#mastheadshedding
  - name: a theme keeps failing, and not once
    interval: 1m
    input_series:
      - series: 'masthead_renderer_pages_seconds_count{job="masthead", outcome="ok"}'
        values: "0+50x50"
      - series: 'masthead_renderer_pages_seconds_count{job="masthead", outcome="fallback"}'
        values: "0 1x19 2+1x30"
    alert_rule_test:
      - {alertname: MastheadThemeFailing, eval_time: 30m, exp_alerts: []}
      - alertname: MastheadThemeFailing
        eval_time: 38m
        exp_alerts:
          - exp_labels: {job: masthead, severity: warning}
            exp_annotations:
              summary: A theme keeps failing on some pages.
              runbook_url: docs/runbook.md#mastheadthemefailing
  - name: the database stays away, and not for a failover
    interval: 1m
    input_series:
      - series: 'masthead_database_outages_total{job="masthead", schema="content"}'
        values: "0 0 30x18 90+60x20"
    alert_rule_test:
      - {alertname: MastheadDatabaseAway, eval_time: 22m, exp_alerts: []}
      - alertname: MastheadDatabaseAway
        eval_time: 26m
        exp_alerts:
          - exp_labels: {job: masthead, severity: critical}
            exp_annotations:
              summary: The database is not answering.
              runbook_url: docs/runbook.md#mastheaddatabaseaway
  - name: the queue never empties
    interval: 1m
    input_series:
      - series: 'masthead_database_waiting{job="masthead", schema="content"}'
        values: "0 9 0 9 0 9 0 9 0 9 0 4x20"
    alert_rule_test:
      - {alertname: MastheadDatabasePoolFull, eval_time: 15m, exp_alerts: []}
      - alertname: MastheadDatabasePoolFull
        eval_time: 20m
        exp_alerts:
          - exp_labels: {job: masthead, schema: content, severity: warning}
            exp_annotations:
              summary: Work in content is queueing for database connections.
              runbook_url: docs/runbook.md#mastheaddatabasepoolfull
  - name: a breaker stays open, and not for a restart
    interval: 1m
    input_series:
      - series: 'masthead_replicas{job="masthead", role="renderer", state="closed"}'
        values: "2x40"
      - series: 'masthead_replicas{job="masthead", role="renderer", state="open"}'
        values: "0 1 1 0x16 1x20"
    alert_rule_test:
      - {alertname: MastheadReplicaUnreachable, eval_time: 25m, exp_alerts: []}
      - alertname: MastheadReplicaUnreachable
        eval_time: 32m
        exp_alerts:
          - exp_labels: {job: masthead, role: renderer, severity: warning}
            exp_annotations:
              summary: A replica of renderer cannot be reached by its callers.
              runbook_url: docs/runbook.md#mastheadreplicaunreachable
  - name: no replica can send, and not while one can
    interval: 1m
    input_series:
      - series: 'masthead_events_unsent{job="masthead", source="content", instance="a"}'
        values: "3x40"
      - series: 'masthead_events_unsent{job="masthead", source="content", instance="b"}'
        values: "0x19 3x20"
    alert_rule_test:
      - {alertname: MastheadEventsStuck, eval_time: 22m, exp_alerts: []}
      - alertname: MastheadEventsStuck
        eval_time: 25m
        exp_alerts:
          - exp_labels: {job: masthead, source: content, severity: critical}
            exp_annotations:
              summary: Events of content are not reaching the bus.
              runbook_url: docs/runbook.md#mastheadeventsstuck
  - name: a fifth of the events are slow
    interval: 1m
    input_series:
      - series: 'masthead_events_lag_seconds_bucket{job="masthead", source="content", le="5.0"}'
        values: "0+100x20 2080+80x30"
      - series: 'masthead_events_lag_seconds_bucket{job="masthead", source="content", le="30.0"}'
        values: "0+100x51"
      - series: 'masthead_events_lag_seconds_bucket{job="masthead", source="content", le="+Inf"}'
        values: "0+100x51"
    alert_rule_test:
      - {alertname: MastheadEventsSlow, eval_time: 28m, exp_alerts: []}
      - alertname: MastheadEventsSlow
        eval_time: 35m
        exp_alerts:
          - exp_labels: {job: masthead, source: content, severity: warning}
            exp_annotations:
              summary: Events of content take over 5 seconds to arrive.
              runbook_url: docs/runbook.md#mastheadeventsslow
  - name: collections free nothing, and not while they do
    interval: 1m
    input_series:
      - series: 'jvm_memory_used_bytes{job="masthead", instance="a", area="heap", id="old"}'
        values: "95x9 40 95x9 40 95x30"
      - series: 'jvm_memory_max_bytes{job="masthead", instance="a", area="heap", id="old"}'
        values: "100x52"
      - series: 'jvm_memory_max_bytes{job="masthead", instance="a", area="heap", id="eden"}'
        values: "-1x52"
    alert_rule_test:
      - {alertname: MastheadMemoryLow, eval_time: 35m, exp_alerts: []}
      - alertname: MastheadMemoryLow
        eval_time: 45m
        exp_alerts:
          - exp_labels: {job: masthead, instance: a, severity: warning}
            exp_annotations:
              summary: The heap of a stays over 90% full.
              runbook_url: docs/runbook.md#mastheadmemorylow
  - name: no replica gets through, and not while one does
    interval: 1m
    input_series:
      - series: 'masthead_scheduler_silence_seconds{job="masthead", instance="a"}'
        values: "0+60x40"
      - series: 'masthead_scheduler_silence_seconds{job="masthead", instance="b"}'
        values: "0x19 0+60x20"
    alert_rule_test:
      - {alertname: MastheadSchedulerStalled, eval_time: 24m, exp_alerts: []}
      - alertname: MastheadSchedulerStalled
        eval_time: 28m
        exp_alerts:
          - exp_labels: {job: masthead, severity: warning}
            exp_annotations:
              summary: The scheduler cannot find out what is due.
              runbook_url: docs/runbook.md#mastheadschedulerstalled
  - name: there is no index for long, and not at a start
    interval: 1m
    input_series:
      - series: 'masthead_search_available{job="masthead"}'
        values: "0x4 1x14 0x20"
    alert_rule_test:
      - {alertname: MastheadSearchUnavailable, eval_time: 25m, exp_alerts: []}
      - alertname: MastheadSearchUnavailable
        eval_time: 32m
        exp_alerts:
          - exp_labels: {job: masthead, severity: warning}
            exp_annotations:
              summary: Search has no index to answer from.
              runbook_url: docs/runbook.md#mastheadsearchunavailable
  - name: the index lags, and not while it is unavailable
    interval: 1m
    input_series:
      - series: 'masthead_search_lag_seconds{job="masthead"}'
        values: "600x40"
      - series: 'masthead_search_available{job="masthead"}'
        values: "0x19 1x20"
    alert_rule_test:
      - {alertname: MastheadSearchBehind, eval_time: 25m, exp_alerts: []}
      - alertname: MastheadSearchBehind
        eval_time: 32m
        exp_alerts:
          - exp_labels: {job: masthead, severity: warning}
            exp_annotations:
              summary: The search index is 10m 0s behind.
              runbook_url: docs/runbook.md#mastheadsearchbehind
  - name: a letter is old
    interval: 1m
    input_series:
      - series: 'masthead_mail_oldest_seconds{job="masthead", role="accounts"}'
        values: "0+60x50"
    alert_rule_test:
      - {alertname: MastheadMailStuck, eval_time: 30m, exp_alerts: []}
      - alertname: MastheadMailStuck
        eval_time: 40m
        exp_alerts:
          - exp_labels: {job: masthead, role: accounts, severity: warning}
            exp_annotations:
              summary: Mail from accounts has been waiting for over half an hour.
              runbook_url: docs/runbook.md#mastheadmailstuck
  - name: a message fails for good, and not while it is tried again
    interval: 1m
    input_series:
      - series: 'masthead_webhook_attempts_total{job="masthead", outcome="waiting"}'
        values: "0+1x30"
      - series: 'masthead_webhook_attempts_total{job="masthead", outcome="failed"}'
        values: "0x19 1x10"
    alert_rule_test:
      - {alertname: MastheadWebhookGivenUp, eval_time: 19m, exp_alerts: []}
      - alertname: MastheadWebhookGivenUp
        eval_time: 21m
        exp_alerts:
          - exp_labels: {job: masthead, severity: warning}
            exp_annotations:
              summary: A webhook's message was given up after its last try.
              runbook_url: docs/runbook.md#mastheadwebhookgivenup
  - name: the last success grows old, however old the CronJob is
    interval: 1m
    input_series:
      - series: 'kube_cronjob_created{cronjob="masthead-backup"}'
        values: "-999999x9"
      - series: 'kube_cronjob_status_last_successful_time{cronjob="masthead-backup"}'
        values: "-107700x9"
    alert_rule_test:
      - {alertname: MastheadBackupMissing, eval_time: 4m, exp_alerts: []}
      - alertname: MastheadBackupMissing
        eval_time: 6m
        exp_alerts:
          - exp_labels: {cronjob: masthead-backup, severity: warning}
            exp_annotations:
              summary: No backup has succeeded for 30 hours.
              runbook_url: docs/runbook.md#mastheadbackupmissing
  - name: no backup has ever succeeded
    interval: 1m
    input_series:
      - series: 'kube_cronjob_created{cronjob="masthead-backup"}'
        values: "-107700x9"
    alert_rule_test:
      - {alertname: MastheadBackupMissing, eval_time: 4m, exp_alerts: []}
      - alertname: MastheadBackupMissing
        eval_time: 6m
        exp_alerts:
          - exp_labels: {cronjob: masthead-backup, severity: warning}
            exp_annotations:
              summary: No backup has succeeded for 30 hours.
              runbook_url: docs/runbook.md#mastheadbackupmissing
