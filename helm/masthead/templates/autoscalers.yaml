{{- range $role, $own := .Values.roles }}
{{- if and ($own.autoscaling).enabled (not $.Values.maintenance) }}
{{- if gt (int $own.autoscaling.minReplicas) (int $own.autoscaling.maxReplicas) }}
{{- fail (printf "roles.%s.autoscaling.minReplicas is more than maxReplicas." $role) }}
{{- end }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "masthead.metadata" (list $ $role) | nindent 2 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ include "masthead.name" $ }}-{{ $role }}}
  minReplicas: {{ $own.autoscaling.minReplicas }}
  maxReplicas: {{ $own.autoscaling.maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ $own.autoscaling.targetCPU }}}
  behavior:
    {{- /* A JVM that has just started is busy compiling, which must not call for yet more of them. */}}
    scaleUp: {stabilizationWindowSeconds: 60}
    {{- /* What a replica has cached or compiled goes with it. */}}
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - {type: Pods, value: 1, periodSeconds: 120}
{{- end }}
{{- end }}
