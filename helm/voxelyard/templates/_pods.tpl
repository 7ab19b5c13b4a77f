{{/* What every pod's spec begins with. */}}
{{- define "voxelyard.pod" -}}
automountServiceAccountToken: false
# Links to Services with names such as "server" or "voxelyard" would be read as settings.
enableServiceLinks: false
{{- range $key := list "imagePullSecrets" "nodeSelector" "tolerations" }}
{{- with get $.Values $key }}
{{ $key }}:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- end }}
{{- end -}}

{{/* A variable from a Secret: (list NAME SECRET KEY). */}}
{{- define "voxelyard.secretEnv" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef:
      name: {{ index . 1 | quote }}
      key: {{ index . 2 | quote }}
{{- end -}}

{{/* Where the database is, in libpq's variables. The service and the backup share them, so they cannot drift apart. */}}
{{- define "voxelyard.databaseAddress" -}}
{{- $database := .Values.database -}}
{{- $bundled := dict "host" (printf "%s-postgresql" (include "voxelyard.fullname" .)) "port" 5432 "name" "voxelyard" -}}
{{- range $variable, $part := dict "PGHOST" "host" "PGPORT" "port" "PGDATABASE" "name" }}
{{- with get (empty $database.existingSecret | ternary $bundled $database) $part }}
- name: {{ $variable }}
  value: {{ quote . }}
{{- else }}
{{ include "voxelyard.secretEnv" (list $variable $database.existingSecret (get $database.keys $part)) }}
{{- end }}
{{- end }}
{{- end -}}

{{/* The database's user and password: (list ROOT USER_VARIABLE PASSWORD_VARIABLE). */}}
{{- define "voxelyard.databaseLogin" -}}
{{- $database := (first .).Values.database -}}
{{- if $database.existingSecret -}}
{{ include "voxelyard.secretEnv" (list (index . 1) $database.existingSecret $database.keys.username) }}
{{ include "voxelyard.secretEnv" (list (index . 2) $database.existingSecret $database.keys.password) }}
{{- else -}}
- name: {{ index . 1 }}
  value: voxelyard
{{ include "voxelyard.secretEnv" (list (index . 2) (include "voxelyard.secretName" (first .)) "postgres-password") }}
{{- end -}}
{{- end -}}

{{- define "voxelyard.caVolume" -}}
- name: database-ca
  secret:
    secretName: {{ .Values.database.caSecret | quote }}
    items:
      - {key: ca.crt, path: ca.crt}
{{- end -}}

{{/* The heap in MiB. The rest of the limit is for classes, compiled code, threads, buffers and native libraries. */}}
{{- define "voxelyard.heapMiB" -}}
{{- $limit := .Values.resources.limits.memory -}}
{{- $mebibytes := mulf (regexFind "^[0-9.]+" $limit) (hasSuffix "Gi" $limit | ternary 1024 1) | int -}}
{{- sub $mebibytes (max 384 (div (mul $mebibytes 3) 10)) -}}
{{- end -}}

{{- define "voxelyard.javaOptions" -}}
{{- $options := list (printf "-Xmx%sm" (include "voxelyard.heapMiB" .)) -}}
{{- /* In a small container the JVM would pick the serial collector, whose pauses hold up every world. */ -}}
{{- if not (regexMatch "-XX:\\+Use\\w+GC( |$)" (join " " .Values.javaOptions)) -}}
{{- $options = append $options "-XX:+UseG1GC" -}}
{{- end -}}
{{- $options = concat $options (list "-XX:+ExitOnOutOfMemoryError" "-Djava.io.tmpdir=/tmp") -}}
{{- /* A pod comes back under its name with another address. */ -}}
{{- $options = concat $options (list "-Dsun.net.inetaddr.ttl=5" "-Dsun.net.inetaddr.negative.ttl=1") -}}
{{- concat $options .Values.javaOptions | join " " -}}
{{- end -}}

{{/* The settings that the chart manages. */}}
{{- define "voxelyard.env" -}}
{{- $secret := include "voxelyard.secretName" . -}}
{{- $database := .Values.database -}}
- name: POD_NAME
  valueFrom:
    fieldRef: {fieldPath: metadata.name}
- name: JDK_JAVA_OPTIONS
  value: {{ include "voxelyard.javaOptions" . | quote }}
- name: VOXELYARD_LIMITS_MEMORY_BYTES
  value: {{ div (mul (include "voxelyard.heapMiB" .) .Values.memoryBudgetPercent) 100 }}MB
- name: SERVER_ADDRESS
  value: 0.0.0.0
- name: SERVER_PORT
  value: "8080"
# On Kubernetes the default is to believe the header, which anyone who comes through a node's address could then forge.
- name: SERVER_FORWARD_HEADERS_STRATEGY
  value: {{ or .Values.ingress.enabled .Values.proxy.enabled | ternary "native" "none" }}
{{- with .Values.proxy.networks }}
- name: SERVER_TOMCAT_REMOTEIP_INTERNALPROXIES
  value: {{ join "," . | quote }}
{{- end }}
- name: VOXELYARD_DATA_DIR
  value: /data
{{- if .Values.packsVolume }}
- name: VOXELYARD_PACKS_DIR
  value: /packs
{{- end }}
- name: VOXELYARD_DEMO_WORLD
  value: {{ quote .Values.demoWorld }}
# Whoever reads a pod's log is not meant to be an admin.
- name: VOXELYARD_SIGN_IN_LINK
  value: "false"
{{- if eq .Values.logFormat "json" }}
- name: LOGGING_STRUCTURED_FORMAT_CONSOLE
  value: ecs
{{- end }}
{{ include "voxelyard.secretEnv" (list "VOXELYARD_ADMIN_TOKEN" $secret "admin-token") }}
{{ include "voxelyard.secretEnv" (list "VOXELYARD_METRICS_TOKEN" $secret "metrics-token") }}
{{- include "voxelyard.databaseAddress" . }}
- name: SPRING_DATASOURCE_URL
  value: jdbc:postgresql://$(PGHOST):$(PGPORT)/$(PGDATABASE)?sslmode={{ $database.sslMode }}{{ if $database.caSecret }}&sslrootcert=/database-ca/ca.crt{{ end }}
{{ include "voxelyard.databaseLogin" (list . "SPRING_DATASOURCE_USERNAME" "SPRING_DATASOURCE_PASSWORD") }}
- name: VOXELYARD_DATABASE_CONNECTIONS
  value: {{ quote $database.connections }}
{{- if include "voxelyard.clustered" . }}
{{- $name := include "voxelyard.fullname" . }}
{{- $at := printf "%s-headless.%s.svc.%s:7355" $name .Release.Namespace .Values.cluster.domain }}
# Always the first three, so that adding replicas restarts none.
- name: VOXELYARD_CLUSTER_SEEDS
  value: {{ $name }}-0.{{ $at }},{{ $name }}-1.{{ $at }},{{ $name }}-2.{{ $at }}
- name: VOXELYARD_CLUSTER_ADDRESS
  value: $(POD_NAME).{{ $at }}
- name: VOXELYARD_CLUSTER_FORWARD_PORT
  value: "7356"
- name: VOXELYARD_CLUSTER_FAILOVER_SECONDS
  value: {{ quote .Values.cluster.failoverSeconds }}
{{ include "voxelyard.secretEnv" (list "VOXELYARD_CLUSTER_SECRET" $secret "cluster-secret") }}
{{- end }}
{{- end -}}

{{/* A pod with the database's tools, its login and the backups: (list ROOT CONTAINER COMMAND). */}}
{{- define "voxelyard.backupPod" -}}
{{- $command := index . 2 -}}
{{- $container := index . 1 -}}
{{- with first . -}}
{{- $name := include "voxelyard.fullname" . -}}
{{ include "voxelyard.pod" . }}
serviceAccountName: {{ include "voxelyard.serviceAccountName" . }}
securityContext:
  {{- toYaml .Values.postgresql.podSecurityContext | nindent 2 }}
containers:
  - name: {{ $container }}
    image: {{ include "voxelyard.postgresImage" . | quote }}
    command: {{ toJson $command }}
    env:
      {{- include "voxelyard.databaseAddress" . | trim | nindent 6 }}
      {{- include "voxelyard.databaseLogin" (list . "PGUSER" "PGPASSWORD") | nindent 6 }}
      - name: PGSSLMODE
        value: {{ .Values.database.sslMode }}
      {{- if .Values.database.caSecret }}
      - name: PGSSLROOTCERT
        value: /database-ca/ca.crt
      {{- end }}
      - name: PGCONNECT_TIMEOUT
        value: "30"
      - name: BACKUP_DIR
        value: /backups
      - name: BACKUP_KEEP
        value: {{ quote .Values.backup.keep }}
    terminationMessagePolicy: FallbackToLogsOnError
    securityContext:
      {{- toYaml .Values.securityContext | nindent 6 }}
    resources:
      {{- toYaml .Values.backup.resources | nindent 6 }}
    volumeMounts:
      - {name: backups, mountPath: /backups}
      - {name: scripts, mountPath: /scripts, readOnly: true}
      {{- if .Values.database.caSecret }}
      - {name: database-ca, mountPath: /database-ca, readOnly: true}
      {{- end }}
volumes:
  - name: backups
    persistentVolumeClaim:
      claimName: {{ default (printf "%s-backups" $name) .Values.backup.existingClaim | quote }}
  - name: scripts
    configMap:
      name: {{ $name }}-backup
  {{- if .Values.database.caSecret }}
  {{- include "voxelyard.caVolume" . | nindent 2 }}
  {{- end }}
{{- end -}}
{{- end -}}
