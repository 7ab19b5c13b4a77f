{{- if not .Values.secrets.existingSecret -}}
{{- $kept := dict -}}
{{- /* Only a cluster's own capabilities list kinds. Without one, some builds of Helm fail on a lookup. */ -}}
{{- if .Capabilities.APIVersions.Has "v1/Secret" -}}
{{- $kept = (lookup "v1" "Secret" .Release.Namespace (include "voxelyard.secretName" .)).data | default dict -}}
{{- end -}}
apiVersion: v1
kind: Secret
metadata:
  {{- include "voxelyard.metadata" (list . "server" "-generated") | nindent 2 }}
  annotations:
    # The bundled database's volume outlives an uninstall, so its password must too.
    helm.sh/resource-policy: keep
# A rendering that cannot look the Secret up draws new values. Applying those must fail, and not lock the service out.
immutable: true
type: Opaque
data:
  {{- range list "admin-token" "metrics-token" "cluster-secret" "postgres-password" }}
  {{ . }}: {{ get $kept . | default (randAlphaNum 43 | b64enc) | quote }}
  {{- end }}
{{- end }}
