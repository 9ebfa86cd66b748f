FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY db-migrations db-migrations
COPY frontend-assets frontend-assets
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package

# Not Alpine: the embedded PostgreSQL needs glibc.
FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --home-dir /var/lib/napor --shell /usr/sbin/nologin napor \
    && install -d -o napor -g napor -m 700 /var/lib/napor
COPY --from=build /source/target/quarkus-app /opt/napor
USER 10001:10001
WORKDIR /var/lib/napor
# All addresses of the container: who reaches it is decided where its port is published.
ENV QUARKUS_HTTP_HOST=0.0.0.0
ENV NAPOR_DATA_DIR=/var/lib/napor LANG=C.UTF-8 JDK_JAVA_OPTIONS="-Xmx512m -XX:+ExitOnOutOfMemoryError"
VOLUME /var/lib/napor
EXPOSE 8080
HEALTHCHECK --start-period=2m CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/${QUARKUS_HTTP_PORT:-8080} \
    && printf 'GET /q/health/ready HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["java", "-jar", "/opt/napor/quarkus-run.jar"]
