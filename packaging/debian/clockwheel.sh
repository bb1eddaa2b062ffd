#!/bin/sh
# The clockwheel command. jpackage's own launcher searches dpkg's whole database at each start.
lib=/opt/clockwheel/lib
# NewSize spares the start its garbage collections.
exec $lib/runtime/bin/java -XX:MaxRAMPercentage=50 -XX:NewSize=80m -XX:SharedArchiveFile=$lib/app/start.jsa -jar $lib/app/clockwheel.jar "$@"
