# From the project's root: docker build --file deploy/Dockerfile --tag access-bot .
FROM python:3.11-slim AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY bot bot
RUN python -m venv /opt/access-bot \
    && /opt/access-bot/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim
COPY --from=build /opt/access-bot /opt/access-bot
COPY deploy/healthcheck.py /opt/access-bot/
RUN groupadd --gid 10001 access-bot \
    && useradd --uid 10001 --gid 10001 --no-create-home --shell /usr/sbin/nologin access-bot \
    && install --directory --owner 10001 --group 10001 --mode 700 /data
# By number, so that an orchestrator can tell that it is not root.
USER 10001:10001
ENV PATH=/opt/access-bot/bin:$PATH ACCESS_DB=/data/access.db HOST=0.0.0.0 PORT=3000
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=10s --start-period=5m CMD ["python", "/opt/access-bot/healthcheck.py"]
ENTRYPOINT ["access-bot"]
CMD ["serve"]
