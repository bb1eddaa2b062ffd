#!/bin/sh
# The clockwheel command. jpackage's own launcher searches dpkg's whole database at each start.
lib=/opt/clockwheel/lib
exec $lib/runtime/bin/java -XX:MaxRAMPercentage=50 -XX:SharedArchiveFile=$lib/app/start.jsa -jar $lib/app/clockwheel.jar "$@"
