"""What users type, turned into inputs."""
