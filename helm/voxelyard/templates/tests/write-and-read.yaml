apiVersion: v1
kind: Pod
metadata:
  {{- include "voxelyard.metadata" (list . "test" "-test") | nindent 2 }}
  annotations:
    helm.sh/hook: test
    # The pod stays until the next test, for `helm test --logs`.
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  restartPolicy: Never
  {{- include "voxelyard.pod" . | nindent 2 }}
  securityContext:
    {{- toYaml .Values.podSecurityContext | nindent 4 }}
  containers:
    - name: test
      image: "{{ .Values.test.image.repository }}:{{ .Values.test.image.tag }}"
      command:
        - sh
        - -c
        - |
          {{- .Files.Get "files/test.sh" | trim | nindent 10 }}
      env:
        - name: URL
          value: http://{{ include "voxelyard.fullname" . }}:{{ .Values.service.port }}
        {{- include "voxelyard.secretEnv" (list "TOKEN" (include "voxelyard.secretName" .) "admin-token") | nindent 8 }}
      securityContext:
        {{- toYaml .Values.securityContext | nindent 8 }}
      resources:
        requests: {cpu: 10m, memory: 32Mi}
        limits: {memory: 64Mi}
