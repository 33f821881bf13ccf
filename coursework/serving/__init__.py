"""What keeps the site up under load: bounded queues, a pool, a cache, limits and logs."""
