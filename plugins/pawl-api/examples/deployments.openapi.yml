openapi: 3.1.0
info: { title: Deployments, version: 1.0.0 }
paths:
  /deployments:
    get:
      operationId: list
      summary: Recent deployments, newest first.
      parameters:
        - { name: service, in: query, schema: { type: string } }
        - { name: environment, in: query, schema: { enum: [production, staging] } }
      responses:
        "200": { description: One page of them. }
  /deployments/{id}/rollback:
    post:
      operationId: rollback
      summary: Go back to the version before this one.
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      responses:
        "202": { description: It has begun. }
