{{- if not .Values.database.existingSecret -}}
{{- $postgresql := .Values.postgresql -}}
{{- $selector := include "voxelyard.selector" (list . "postgresql") -}}
apiVersion: v1
kind: Service
metadata:
  {{- include "voxelyard.metadata" (list . "postgresql" "-postgresql") | nindent 2 }}
spec:
  clusterIP: None
  selector:
    {{- $selector | nindent 4 }}
  ports:
    - {name: postgresql, port: 5432, targetPort: postgresql}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "voxelyard.metadata" (list . "postgresql" "-postgresql") | nindent 2 }}
spec:
  replicas: 1
  serviceName: {{ include "voxelyard.fullname" . }}-postgresql
  selector:
    matchLabels:
      {{- $selector | nindent 6 }}
  template:
    metadata:
      # No version among them, so that upgrading Voxelyard does not restart its database.
      labels:
        {{- $selector | nindent 8 }}
    spec:
      {{- include "voxelyard.pod" . | nindent 6 }}
      terminationGracePeriodSeconds: 120
      securityContext:
        {{- toYaml $postgresql.podSecurityContext | nindent 8 }}
      containers:
        - name: postgresql
          image: {{ include "voxelyard.postgresImage" . | quote }}
          args: [-c, max_connections={{ $postgresql.maxConnections }}]
          env:
            {{- include "voxelyard.databaseLogin" (list . "POSTGRES_USER" "POSTGRES_PASSWORD") | nindent 12 }}
            - name: POSTGRES_DB
              value: voxelyard
            - name: POSTGRES_INITDB_ARGS
              value: --data-checksums
            # Below the volume's root, which is not the server's own and may hold lost+found.
            - name: PGDATA
              value: /data/postgresql
          ports:
            - {name: postgresql, containerPort: 5432}
          # Over TCP, which the image's set-up server does not answer. No liveness probe: it could cut a recovery short.
          readinessProbe:
            exec:
              command: [pg_isready, --host=127.0.0.1, --username=voxelyard]
            periodSeconds: 5
            timeoutSeconds: 5
          securityContext:
            {{- toYaml .Values.securityContext | nindent 12 }}
          resources:
            {{- toYaml $postgresql.resources | nindent 12 }}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: run, mountPath: /var/run/postgresql}
            - {name: tmp, mountPath: /tmp}
            - {name: shared-memory, mountPath: /dev/shm}
      volumes:
        - {name: run, emptyDir: {}}
        - {name: tmp, emptyDir: {}}
        - {name: shared-memory, emptyDir: {medium: Memory}}
  volumeClaimTemplates:
    - apiVersion: v1
      kind: PersistentVolumeClaim
      metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        {{- with $postgresql.storageClass }}
        storageClassName: {{ quote . }}
        {{- end }}
        resources:
          requests: {storage: {{ $postgresql.size }}}
{{- end }}
