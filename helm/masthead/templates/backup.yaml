{{- with .Values.backup }}
{{- if .enabled }}
apiVersion: batch/v1
kind: CronJob
metadata:
  {{- include "masthead.metadata" (list $ "backup") | nindent 2 }}
spec:
  schedule: {{ quote .schedule }}
  timeZone: {{ quote .timeZone }}
  suspend: {{ $.Values.maintenance }}
  concurrencyPolicy: Forbid
  startingDeadlineSeconds: 3600
  jobTemplate:
    spec:
      backoffLimit: 2
      activeDeadlineSeconds: {{ int .deadlineSeconds }}
      template:
        metadata:
          {{- include "masthead.commandMetadata" (list $ "backup") | nindent 10 }}
        spec:
          restartPolicy: Never
          {{- include "masthead.backupPod" (list $ (dict "args" (list "backup" "/backups" "--keep" (int .keep | toString)))) | nindent 10 }}
{{- if not .existingClaim }}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  {{- include "masthead.metadata" (list $ "backup") | nindent 2 }}
  annotations:
    helm.sh/resource-policy: keep
spec:
  {{- include "masthead.claim" . | nindent 2 }}
{{- end }}
{{- end }}
{{- end }}
