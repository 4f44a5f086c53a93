import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["k0sctl"],
    recipe: { args: ["version"] },
    packages: { mise: "k0sctl", asdf: "k0sctl" },
    homepage: "https://github.com/k0sproject/k0sctl"
  },
  {
    programs: ["k2tf"],
    packages: { brew: "k2tf", scoop: "k2tf", mise: "k2tf", asdf: "k2tf" },
    homepage: "https://github.com/sl1pm4t/k2tf"
  },
  {
    programs: ["k3d"],
    packages: { brew: "k3d", scoop: "k3d", mise: "k3d", asdf: "k3d" },
    homepage: "https://github.com/k3d-io/k3d"
  },
  {
    programs: ["k3k"],
    shortNames: ["k3kcli"],
    packages: { mise: "k3kcli", asdf: "k3kcli" },
    homepage: "https://github.com/rancher/k3k"
  },
  { programs: ["k3s"], packages: { mise: "k3s", asdf: "k3s" }, homepage: "https://github.com/k3s-io/k3s" },
  {
    programs: ["k3sup"],
    recipe: { args: ["version"] },
    packages: { brew: "k3sup", scoop: "k3sup", mise: "k3sup", asdf: "k3sup" },
    homepage: "https://github.com/alexellis/k3sup"
  },
  {
    programs: ["k6"],
    packages: { brew: "k6", scoop: "k6", mise: "k6", asdf: "k6" },
    homepage: "https://github.com/grafana/k6"
  },
  {
    programs: ["k9s"],
    recipe: { args: ["version", "--short"] },
    packages: { pacman: "k9s", brew: "k9s", scoop: "k9s", mise: "k9s", asdf: "k9s" },
    homepage: "https://github.com/derailed/k9s"
  },
  {
    programs: ["kafkactl"],
    packages: { brew: "kafkactl", mise: "kafkactl", asdf: "kafkactl" },
    homepage: "https://github.com/deviceinsight/kafkactl"
  },
  { programs: ["kallisto"], recipe: { args: ["version"] } },
  {
    programs: ["kapp"],
    packages: { brew: "kapp", scoop: "kapp", mise: "kapp", asdf: "kapp" },
    homepage: "https://github.com/carvel-dev/kapp"
  },
  {
    programs: ["kbld"],
    packages: { brew: "kbld", mise: "kbld", asdf: "kbld" },
    homepage: "https://github.com/carvel-dev/kbld"
  },
  {
    programs: ["kcat", "kafkacat"],
    recipe: { args: ["-V"] },
    packages: { apt: "kcat", brew: "kcat" },
    homepage: "https://github.com/edenhill/kcat"
  },
  {
    programs: ["kcc-cache"],
    shortNames: ["kube-credential-cache"],
    packages: { asdf: "kube-credential-cache" },
    homepage: "https://github.com/ryodocx/kube-credential-cache"
  },
  { programs: ["kcl"], packages: { mise: "kcl", asdf: "kcl" }, homepage: "https://github.com/kcl-lang/cli" },
  {
    programs: ["kconf"],
    recipe: { args: ["version"] },
    packages: { brew: "kconf", mise: "kconf", asdf: "kconf" },
    homepage: "https://github.com/particledecay/kconf"
  },
  {
    programs: ["ki"],
    packages: { brew: "ki", scoop: "extras/kotlin-interactive-shell", asdf: "ki" },
    homepage: "https://github.com/Kotlin/kotlin-interactive-shell"
  },
  {
    programs: ["killport"],
    packages: { brew: "killport", cargo: "killport", mise: "killport" },
    homepage: "https://github.com/jkfran/killport"
  },
  {
    programs: ["kind"],
    packages: {
      dnf: "kind",
      apk: "kind",
      pacman: "kind",
      brew: "kind",
      scoop: "kind",
      winget: "Kubernetes.kind",
      mise: "kind",
      asdf: "kind"
    },
    homepage: "https://github.com/kubernetes-sigs/kind"
  },
  {
    programs: ["kiota"],
    packages: { brew: "kiota", scoop: "kiota", mise: "kiota", asdf: "kiota" },
    homepage: "https://github.com/microsoft/kiota"
  },
  { programs: ["kiro-cli"], packages: { mise: "kiro-cli" }, homepage: "https://kiro.dev/docs/cli/installation/" },
  {
    programs: ["kn"],
    recipe: { args: ["version"] },
    packages: { brew: "kn", scoop: "knative", mise: "kn", asdf: "kn" },
    homepage: "https://github.com/knative/client"
  },
  {
    programs: ["ko"],
    recipe: { args: ["version"] },
    packages: { brew: "ko", scoop: "ko", mise: "ko", asdf: "ko" },
    homepage: "https://github.com/ko-build/ko"
  },
  {
    programs: ["koka"],
    packages: { brew: "koka", mise: "koka", asdf: "koka" },
    homepage: "https://github.com/koka-lang/koka"
  },
  {
    programs: ["kompose"],
    recipe: { args: ["version"] },
    packages: { brew: "kompose", scoop: "kompose", winget: "Kubernetes.kompose", mise: "kompose", asdf: "kompose" },
    homepage: "https://github.com/kubernetes/kompose"
  },
  {
    programs: ["kopia"],
    packages: { brew: "kopia", scoop: "kopia", mise: "kopia" },
    homepage: "https://github.com/kopia/kopia"
  },
  {
    programs: ["kops"],
    recipe: { args: ["version", "--short"] },
    packages: { brew: "kops", scoop: "kops", mise: "kops", asdf: "kops" },
    homepage: "https://github.com/kubernetes/kops"
  },
  {
    programs: ["kotlinc", "kotlinc-jvm", "kotlin"],
    shortNames: ["kotlin"],
    recipe: { args: ["-version"], pattern: /(?:kotlinc-jvm|Kotlin version) (\d\S*)/ },
    packages: { apt: "kotlin", brew: "kotlin", scoop: "kotlin", mise: "kotlin", asdf: "kotlin" },
    homepage: "https://github.com/JetBrains/kotlin"
  },
  {
    programs: ["kots"],
    otherNames: ["kubectl-kots"],
    recipe: { args: ["version"], refuse: "it checks for updates when asked for its version" },
    onlyGoesOnline: true
  },
  {
    programs: ["kpt"],
    recipe: { args: ["version"] },
    packages: { mise: "kpt", asdf: "kpt" },
    homepage: "https://github.com/kptdev/kpt"
  },
  { programs: ["krab"], packages: { asdf: "krab" }, homepage: "https://github.com/ohkrab/krab" },
  {
    programs: ["krew"],
    recipe: { args: ["version"] },
    switches: { KREW_NO_UPGRADE_CHECK: "1" },
    packages: { scoop: "krew", mise: "krew", asdf: "krew" },
    homepage: "https://github.com/kubernetes-sigs/krew"
  },
  {
    programs: ["kscript"],
    packages: { scoop: "extras/kscript", mise: "kscript", asdf: "kscript" },
    homepage: "https://github.com/kscripting/kscript"
  },
  { programs: ["ksh"], recipe: { pattern: /\(AT&T Research\) (?:93u\+m\/)?(\S+)/, exitCodes: [2] } },
  {
    programs: ["ksops"],
    packages: { brew: "ksops", mise: "ksops", asdf: "ksops" },
    homepage: "https://github.com/viaduct-ai/kustomize-sops"
  },
  {
    programs: ["ktlint"],
    packages: { brew: "ktlint", scoop: "ktlint", mise: "ktlint", asdf: "ktlint" },
    homepage: "https://github.com/ktlint/ktlint"
  },
  {
    programs: ["kube-capacity"],
    recipe: { args: ["version"] },
    packages: { mise: "kube-capacity", asdf: "kube-capacity" },
    homepage: "https://github.com/robscott/kube-capacity"
  },
  {
    programs: ["kube-linter"],
    recipe: { args: ["version"] },
    packages: { brew: "kube-linter", scoop: "kube-linter", mise: "kube-linter", asdf: "kube-linter" },
    homepage: "https://github.com/stackrox/kube-linter"
  },
  {
    programs: ["kube-score"],
    recipe: { args: ["version"] },
    packages: { brew: "kube-score", mise: "kube-score", asdf: "kube-score" },
    homepage: "https://github.com/zegl/kube-score"
  },
  {
    programs: ["kubebuilder"],
    recipe: { args: ["version"] },
    packages: { brew: "kubebuilder", mise: "kubebuilder", asdf: "kubebuilder" },
    homepage: "https://github.com/kubernetes-sigs/kubebuilder"
  },
  {
    programs: ["kubecm"],
    recipe: { args: ["version"], refuse: "it checks for updates when asked for its version" },
    onlyGoesOnline: true,
    packages: { brew: "kubecm", mise: "kubecm", asdf: "kubecm" },
    homepage: "https://github.com/sunny0826/kubecm"
  },
  {
    programs: ["kubecolor"],
    recipe: { args: ["--kubecolor-version"] },
    packages: { brew: "kubecolor", scoop: "kubecolor", mise: "kubecolor", asdf: "kubecolor" },
    homepage: "https://github.com/kubecolor/kubecolor"
  },
  {
    programs: ["kubeconform"],
    recipe: { args: ["-v"] },
    packages: {
      brew: "kubeconform",
      scoop: "kubeconform",
      winget: "YannHamon.kubeconform",
      mise: "kubeconform",
      asdf: "kubeconform"
    },
    homepage: "https://github.com/yannh/kubeconform"
  },
  // Without `--client` and the like, these also contact the cluster.
  {
    programs: ["kubectl"],
    recipe: { args: ["version", "--client"], pattern: /Client Version: (?:.*?GitVersion:")?v?([^\s"]+)/ },
    packages: {
      apt: "kubernetes-client",
      dnf: "kubernetes-client",
      apk: "kubectl",
      pacman: "kubectl",
      brew: "kubernetes-cli",
      scoop: "kubectl",
      winget: "Kubernetes.kubectl",
      mise: "kubectl",
      asdf: "kubectl",
      conda: "kubernetes-client"
    },
    // Google's package has the version of its Cloud SDK.
    quirks: { apt: { ownVersions: /^1\./ } },
    homepage: "https://github.com/kubernetes/kubernetes"
  },
  {
    programs: ["kubectl-argo-rollouts"],
    shortNames: ["argo-rollouts"],
    recipe: { args: ["version"] },
    packages: { mise: "argo-rollouts", asdf: "argo-rollouts" },
    homepage: "https://github.com/argoproj/argo-rollouts"
  },
  {
    programs: ["kubectl-convert"],
    packages: { mise: "kubectl-convert", asdf: "kubectl-convert" },
    homepage: "https://github.com/kubernetes/kubernetes"
  },
  {
    programs: ["kubectl-grafana"],
    shortNames: ["grafana-kubernetes-plugin"],
    packages: { mise: "grafana-kubernetes-plugin" },
    homepage: "https://github.com/ricoberger/grafana-kubernetes-plugin"
  },
  {
    programs: ["kubectl-kots"],
    packages: { mise: "kubectl-kots", asdf: "kubectl-kots" },
    homepage: "https://github.com/replicatedhq/kots"
  },
  {
    programs: ["kubectl-kuttl"],
    shortNames: ["kuttl"],
    packages: { brew: "kuttl", mise: "kubectl-kuttl", asdf: "kuttl" },
    homepage: "https://github.com/kudobuilder/kuttl"
  },
  {
    programs: ["kubectl-rolesum"],
    shortNames: ["kubectl-bindrole"],
    packages: { mise: "kubectl-rolesum", asdf: "kubectl-bindrole" },
    homepage: "https://github.com/Ladicle/kubectl-rolesum"
  },
  {
    programs: ["kubectx"],
    packages: {
      apt: "kubectx",
      pacman: "kubectx",
      brew: "kubectx",
      scoop: "kubectx",
      mise: "kubectx",
      asdf: "kubectx"
    },
    homepage: "https://github.com/ahmetb/kubectx"
  },
  {
    programs: ["kubefedctl"],
    recipe: { args: ["version"] },
    packages: { asdf: "kubefedctl" },
    homepage: "https://github.com/kubernetes-retired/kubefed"
  },
  { programs: ["kubelogin"], shortNames: ["azure-kubelogin"] },
  {
    programs: ["kubemqctl"],
    recipe: { refuse: "it writes files into the current folder whenever it starts" },
    packages: { asdf: "kubemqctl" },
    homepage: "https://github.com/kubemq-io/kubemqctl"
  },
  {
    programs: ["kubens"],
    packages: { apt: "kubectx", brew: "kubectx", scoop: "kubens", mise: "kubens" },
    homepage: "https://github.com/ahmetb/kubectx"
  },
  {
    programs: ["kubent"],
    packages: { brew: "kubent", scoop: "kubent", mise: "kubent", asdf: "kubent" },
    homepage: "https://github.com/doitintl/kube-no-trouble"
  },
  {
    programs: ["kubeone"],
    recipe: { args: ["version"], pattern: /"gitVersion": "v?([^"]+)"/ },
    packages: { brew: "kubeone", mise: "kubeone", asdf: "kubeone" },
    homepage: "https://github.com/kubermatic/kubeone"
  },
  {
    programs: ["kubergrunt"],
    packages: { brew: "kubergrunt", mise: "kubergrunt", asdf: "kubergrunt" },
    homepage: "https://github.com/gruntwork-io/kubergrunt"
  },
  {
    programs: ["kubeseal"],
    packages: { brew: "kubeseal", scoop: "kubeseal", mise: "kubeseal", asdf: "kubeseal" },
    homepage: "https://github.com/bitnami/sealed-secrets"
  },
  {
    programs: ["kubesec"],
    recipe: { args: ["version"] },
    packages: { mise: "kubesec", asdf: "kubesec" },
    homepage: "https://github.com/controlplaneio/kubesec"
  },
  {
    programs: ["kubeshark"],
    recipe: { args: ["version"] },
    switches: { KUBESHARK_DISABLE_VERSION_CHECK: "1" },
    packages: { brew: "kubeshark", scoop: "kubeshark", mise: "kubeshark", asdf: "kubeshark" },
    homepage: "https://github.com/kubeshark/kubeshark"
  },
  {
    programs: ["kubespy"],
    recipe: { args: ["version"] },
    packages: { brew: "kubespy", scoop: "extras/kubespy", mise: "kubespy", asdf: "kubespy" },
    homepage: "https://github.com/pulumi/kubespy"
  },
  {
    programs: ["kubeval"],
    packages: { scoop: "kubeval", mise: "kubeval", asdf: "kubeval" },
    homepage: "https://github.com/instrumenta/kubeval"
  },
  {
    programs: ["kubie"],
    packages: { pacman: "kubie", brew: "kubie", mise: "kubie", asdf: "kubie" },
    homepage: "https://github.com/kubie-org/kubie"
  },
  {
    programs: ["kustomize"],
    recipe: { args: ["version"] },
    packages: {
      dnf: "kustomize",
      apk: "kustomize",
      pacman: "kustomize",
      brew: "kustomize",
      scoop: "kustomize",
      winget: "Kubernetes.kustomize",
      mise: "kustomize",
      asdf: "kustomize"
    },
    homepage: "https://github.com/kubernetes-sigs/kustomize"
  },
  {
    programs: ["kwokctl"],
    packages: { brew: "kwok", mise: "kwokctl" },
    homepage: "https://github.com/kubernetes-sigs/kwok"
  },
  { programs: ["kwt"], packages: { asdf: "kwt" }, homepage: "https://github.com/carvel-dev/kwt" },
  {
    programs: ["kyverno"],
    recipe: { args: ["version"] },
    packages: { brew: "kyverno", scoop: "kyverno-cli", mise: "kyverno" },
    homepage: "https://github.com/kyverno/kyverno"
  }
]
