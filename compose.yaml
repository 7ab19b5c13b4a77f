# Voxelyard and its database on one machine. docs/operations.md says how to build the image and make .env.
name: voxelyard

services:
  voxelyard:
    image: ${VOXELYARD_IMAGE:-voxelyard:0.1.0}
    restart: unless-stopped
    depends_on:
      postgresql:
        condition: service_healthy
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgresql:5432/voxelyard
      SPRING_DATASOURCE_USERNAME: voxelyard
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
      VOXELYARD_ADMIN_TOKEN: ${VOXELYARD_ADMIN_TOKEN:?Set it in .env}
    ports:
      - 127.0.0.1:8080:8080
    mem_limit: 2g
    stop_grace_period: 75s
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    volumes:
      - data:/data
      # Not a tmpfs: native libraries run from here, and archives are too large for memory.
      - tmp:/tmp

  postgresql:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: voxelyard
      POSTGRES_DB: voxelyard
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    shm_size: 256m
    stop_grace_period: 2m
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=voxelyard]
      interval: 5s
      retries: 60
    volumes:
      - postgresql:/var/lib/postgresql/data

volumes:
  data:
  tmp:
  postgresql:
