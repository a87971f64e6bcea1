#!/usr/bin/env bash
# Run the workflow through a real one-node Slurm. Check its memory, its local jobs and its counts.
#
# For root on a disposable Debian machine: it installs slurm-wlm and munge. The cluster lives in
# its own mount, network and process namespaces, so it reaches nothing and ends with this script.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)

if [ "${1:-}" != --inside ]; then
    if ! type slurmctld munged ip >/dev/null 2>&1; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq slurm-wlm munge iproute2 >/dev/null
    fi
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    chmod 755 "$scratch"

    # The plugin calls scontrol even in local runs, so it gets an environment on top of the usual one.
    packages='import site; print(site.getsitepackages()[0])'
    "$root/run" python -m venv "$scratch/venv"
    echo "import site; site.addsitedir('$("$root/run" python -c "$packages")')" \
        >"$("$scratch/venv/bin/python" -c "$packages")/project.pth"
    "$scratch/venv/bin/python" -m pip install --quiet snakemake-executor-plugin-slurm

    unshare --mount --net --pid --fork --mount-proc "$0" --inside "$scratch"
    exit
fi

scratch=$2
ip link set lo up
ip address add 127.0.0.2/8 dev lo
mkdir "$scratch"/{etc,state,spool}
mount --bind "$scratch/etc" /etc/slurm # SLURM_CONF does not reach a job's inner srun
cat >/etc/slurm/slurm.conf <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$scratch/munge.sock
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
MinJobAge=3600
NodeName=localhost NodeAddr=127.0.0.1 CPUs=1 RealMemory=4000
PartitionName=main Nodes=localhost Default=YES State=UP
CONF
mungekey --create --keyfile "$scratch/munge.key"
munged --force --key-file "$scratch/munge.key" --socket "$scratch/munge.sock" \
    --pid-file "$scratch/munge.pid" --seed-file "$scratch/munge.seed" --log-file "$scratch/munge.log"
slurmctld -c
slurmd -N localhost

cat >"$scratch/config.yaml" <<CONFIG
samples: 1000
hexagons:
  - 1024
  - 20x8x28x12x16x20
  - {name: ell, vertices: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]], scale: 1000, lattice: square-bond}
studies:
  rare_events: [{event: ":ABC", hexagons: [120], replicas: 4, trials: 2560}]
CONFIG
python=$scratch/venv/bin/python
build=(timeout 900 "$python" -m snakemake results/tables/comparison.csv results/studies/rare_events.csv
    --snakefile "$root/Snakefile" --configfile "$scratch/config.yaml")

# As on a large login node. With nowhere to keep the kernel, each job compiles it: the worst case.
NUMBA_CACHE_DIR=/dev/null/none "$python" "$root/tests/cluster/watch.py" "$root/profiles/slurm/config.yaml" \
    "${build[@]}" --directory "$scratch/cluster" --profile "$root/profiles/slurm" --cores 16 --local-cores 16 \
    --slurm-status-command squeue --slurm-init-seconds-before-status-checks 2 --seconds-between-status-checks 2
"${build[@]}" --directory "$scratch/local" --cores 2

finished=$(squeue --noheader --states COMPLETED | wc -l)
[ "$finished" -gt 0 ] || { echo "No job went through Slurm." >&2; exit 1; }
diff --recursive "$scratch"/{cluster,local}/results/counts
cmp "$scratch"/{cluster,local}/results/tables/comparison.csv
echo "$finished Slurm jobs gave the same counts as a local run."
