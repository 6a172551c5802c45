apiVersion: v1
kind: Pod
metadata:
  {{- include "masthead.metadata" (list . "test") | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  restartPolicy: Never
  {{- include "masthead.ownPod" (list . .Values.defaults) | nindent 2 }}
  containers:
    - {{ include "masthead.container" (list . .Values.backup.resources) | indent 6 | trim }}
      args:
        - status
        - --url
        - http://{{ include "masthead.host" (list . "") }}:{{ .Values.service.port }}{{ include "masthead.contextPath" . }}
      env:
        {{- include "masthead.fromSecret" (list "MASTHEAD_TOKEN" (include "masthead.secret" .) "admin-token") | nindent 8 }}
      volumeMounts:
        - {name: tmp, mountPath: /tmp}
  volumes:
    - name: tmp
      emptyDir: {sizeLimit: 64Mi}
