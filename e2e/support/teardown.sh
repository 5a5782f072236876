# teardown.sh DIRECTORY: ends the engine that lives in a scratch directory, if one does, and removes the directory.
# A shell script, because it has to run after the Node process that owned the directory has died.
directory=${1:?}
name=stowage-$(basename "$directory")
[ -d "$directory" ] || exit 0

if [ -e "$directory/nested" ]; then
  # A paused container inside would keep this one from dying.
  docker exec "$name" timeout 10 sh -c 'docker ps --quiet --filter status=paused | xargs -r docker unpause'
  # Files that containers wrote as root can only be removed from inside; ended test processes leave some too.
  for other in "$(dirname "$directory")"/*-*; do
    owner=$(basename "$other" | cut -d - -f 1)
    [ -e "$other/engine.json" ] || kill -0 "$owner" || docker exec "$name" rm -rf "$other"
  done
  docker exec "$name" find "$directory" -mindepth 1 -delete
  docker rm --force --volumes "$name"
  # 3 is the real standard error.
  [ -z "$(docker ps --quiet --filter "name=$name")" ] || { echo "The container $name still runs" >&3; exit 1; }
fi 3>&2 >/dev/null 2>&1

if [ -e "/run/netns/$name" ]; then
  # The daemons are in the network namespace, and the containers in the cgroup.
  cgroups() { find "/sys/fs/cgroup/$name" /sys/fs/cgroup/*/"$name" -depth -type d; }
  for _ in $(seq 300); do
    pids=$(ip netns pids "$name"; for group in $(cgroups); do cat "$group/cgroup.procs"; done)
    [ -n "$pids" ] || break
    kill -KILL $pids
    # A paused container cannot die until it is thawed.
    for state in /sys/fs/cgroup/freezer/"$name"/*/freezer.state; do [ -e "$state" ] && echo THAWED >"$state"; done
    sleep 0.1
  done
  cgroups | xargs -r rmdir
  # containerd keeps its shims' sockets in one place for the whole machine.
  cat "$directory"/containerd/state/*/*/*/address "$directory"/containerd/state/*/*/*/bootstrap.json |
    grep -oE '/run/containerd/s/[0-9a-f]{64}' | xargs -r rm -f
  ip netns delete "$name"
fi 2>/dev/null

if [ -r /proc/mounts ]; then
  mounts() { awk -v prefix="$directory/" 'index($2, prefix) == 1 { print $2 }' /proc/mounts; }
  mounts | sort -r | xargs -r -n 1 umount -l 2>/dev/null
  # Removing through a mount would reach files that are not ours.
  [ -z "$(mounts)" ] || { echo "Still mounted: $(mounts)" >&2; exit 1; }
fi
rm -rf "$directory"
