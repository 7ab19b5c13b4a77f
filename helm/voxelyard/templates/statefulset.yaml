{{- include "voxelyard.checks" . -}}
{{- $server := list . "server" -}}
{{- $clustered := include "voxelyard.clustered" . -}}
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "voxelyard.metadata" (list . "server" "") | nindent 2 }}
spec:
  replicas: {{ .Values.replicaCount }}
  # These three cannot change later, so one replica has what a cluster needs.
  serviceName: {{ include "voxelyard.fullname" . }}-headless
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      {{- include "voxelyard.selector" $server | nindent 6 }}
  # A new member takes over its share of the worlds before the next one leaves.
  minReadySeconds: {{ empty $clustered | ternary 0 10 }}
  template:
    metadata:
      labels:
        {{- merge (include "voxelyard.labels" $server | fromYaml) .Values.podLabels | toYaml | nindent 8 }}
      annotations:
        {{- merge (dict "kubectl.kubernetes.io/default-container" "voxelyard") .Values.podAnnotations | toYaml | nindent 8 }}
    spec:
      {{- include "voxelyard.pod" . | nindent 6 }}
      serviceAccountName: {{ include "voxelyard.serviceAccountName" . }}
      terminationGracePeriodSeconds: {{ .Values.terminationGracePeriodSeconds }}
      securityContext:
        {{- toYaml .Values.podSecurityContext | nindent 8 }}
      {{- with .Values.priorityClassName }}
      priorityClassName: {{ quote . }}
      {{- end }}
      {{- with .Values.affinity }}
      affinity:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      topologySpreadConstraints:
        {{- with .Values.topologySpreadConstraints }}
        {{- toYaml . | nindent 8 }}
        {{- else }}
        {{- range list "kubernetes.io/hostname" "topology.kubernetes.io/zone" }}
        - topologyKey: {{ . }}
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "voxelyard.selector" $server | nindent 14 }}
        {{- end }}
        {{- end }}
      initContainers:
        - name: prepare
          image: {{ include "voxelyard.image" . | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          command:
            - bash
            - -c
            - |
              {{- .Files.Get "files/prepare.sh" | trim | nindent 14 }}
          env:
            - name: POD_NAME
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            - name: CLUSTERED
              value: {{ default "false" $clustered | quote }}
            {{- include "voxelyard.databaseAddress" . | trim | nindent 12 }}
          terminationMessagePolicy: FallbackToLogsOnError
          securityContext:
            {{- toYaml .Values.securityContext | nindent 12 }}
          resources:
            {{- toYaml .Values.resources | nindent 12 }}
      containers:
        - name: voxelyard
          image: {{ include "voxelyard.image" . | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          env:
            {{- include "voxelyard.env" . | nindent 12 }}
            {{- range $name, $value := .Values.settings }}
            - name: {{ $name }}
              {{- /* toJson keeps a large number out of scientific notation. */}}
              value: {{ kindIs "string" $value | ternary $value (toJson $value) | quote }}
            {{- end }}
            {{- with .Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          ports:
            - {name: http, containerPort: 8080}
            {{- if $clustered }}
            - {name: cluster, containerPort: 7355}
            - {name: forward, containerPort: 7356}
            {{- end }}
          {{- range $probe, $path := dict "startup" "liveness" "liveness" "liveness" "readiness" "readiness" }}
          {{ $probe }}Probe:
            httpGet: {path: /actuator/health/{{ $path }}, port: http}
            {{- get $.Values.probes $probe | toYaml | nindent 12 }}
          {{- end }}
          lifecycle:
            # Proxies go on sending for a moment after the pod has left the Service.
            preStop:
              exec:
                command: [sleep, "5"]
          terminationMessagePolicy: FallbackToLogsOnError
          securityContext:
            {{- toYaml .Values.securityContext | nindent 12 }}
          resources:
            {{- toYaml .Values.resources | nindent 12 }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: data, mountPath: /data}
            {{- if .Values.packsVolume }}
            - {name: packs, mountPath: /packs, readOnly: true}
            {{- end }}
            {{- if .Values.database.caSecret }}
            - {name: database-ca, mountPath: /database-ca, readOnly: true}
            {{- end }}
            {{- with .Values.extraVolumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        # On disk: in memory, an archive would count against the container's limit.
        - name: tmp
          emptyDir: {sizeLimit: {{ .Values.tmpSize }}}
        # All that must last is in the database.
        - name: data
          emptyDir: {}
        {{- with .Values.packsVolume }}
        - name: packs
          {{- toYaml . | nindent 10 }}
        {{- end }}
        {{- if .Values.database.caSecret }}
        {{- include "voxelyard.caVolume" . | nindent 8 }}
        {{- end }}
        {{- with .Values.extraVolumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
