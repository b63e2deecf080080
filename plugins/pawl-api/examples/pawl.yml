# For service.mjs. Copy this to .claude/pawl.yml, and deployments.openapi.yml to the project's root.
api:
  services:
    # Operations written by hand.
    flags:
      base_url: &url ${SAMPLE_URL:-http://127.0.0.1:4010}
      headers: &headers
        Authorization: Bearer ${SAMPLE_TOKEN}
      operations:
        list:
          path: /flags/{environment}
          description: The feature flags of an environment.
          params:
            environment: { enum: [production, staging], default: production }

    status:
      base_url: *url
      headers: *headers
      operations:
        all:
          path: /status
          description: Whether each service is up.
        get:
          path: /status/{service}
          description: Whether one service is up.

    # Operations from an OpenAPI document. Its rollback is a write that is not listed, so it is not offered.
    deployments:
      base_url: *url
      headers: *headers
      openapi: deployments.openapi.yml

    # A write, which is offered because it is listed by name.
    tickets:
      base_url: *url
      headers: *headers
      allow_writes: [create]
      operations:
        create:
          method: POST
          path: /tickets
          description: Open a ticket.
          params:
            title: { required: true }
            details: string
            priority: { enum: [low, normal, urgent], default: normal }
