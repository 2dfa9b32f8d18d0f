lockfileVersion: '9.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:

  .:
    dependencies:
      '@types/react':
        specifier: ^18.3.33
        version: 18.3.33
      react:
        specifier: ^18.3.1
        version: 18.3.1
      react-query-5.101:
        specifier: npm:@tanstack/react-query@5.101.0
        version: '@tanstack/react-query@5.101.0(react@18.3.1)'
      react-query-5.24:
        specifier: npm:@tanstack/react-query@~5.24.0
        version: '@tanstack/react-query@5.24.8(react@18.3.1)'
      react-query-5.32:
        specifier: npm:@tanstack/react-query@5.32.0
        version: '@tanstack/react-query@5.32.0(react@18.3.1)'
      react-query-5.62:
        specifier: npm:@tanstack/react-query@5.62.0
        version: '@tanstack/react-query@5.62.0(react@18.3.1)'
      react-query-5.90:
        specifier: npm:@tanstack/react-query@5.90.2
        version: '@tanstack/react-query@5.90.2(react@18.3.1)'
      typescript-5.3:
        specifier: npm:typescript@5.3.3
        version: typescript@5.3.3

packages:

  '@tanstack/query-core@5.101.0':
    resolution: {integrity: sha512-cQetA74EB+seWySv1TTKr828TnP0u39m6LykwDXIo84SNortpDkp30TMEjkqtYCNP9c40uT/iwl6MLiufEt0Ow==}

  '@tanstack/query-core@5.24.8':
    resolution: {integrity: sha512-yH7KnfXMf10p1U5GffTQzFi2Miiw6WJZImGYGdV7eqa5ZbKO8qVx9lOA9SfhIaJXomrMp1Yz5w/CBhVM3yWeTA==}

  '@tanstack/query-core@5.32.0':
    resolution: {integrity: sha512-Z3flEgCat55DRXU5UMwYU1U+DgFZKA3iufyOKs+II7iRAo0uXkeU7PH5e6sOH1CGEag0IpKmZxlUFpCg6roSKw==}

  '@tanstack/query-core@5.62.0':
    resolution: {integrity: sha512-sx38bGrqF9bop92AXOvzDr0L9fWDas5zXdPglxa9cuqeVSWS7lY6OnVyl/oodfXjgOGRk79IfCpgVmxrbHuFHg==}

  '@tanstack/query-core@5.90.2':
    resolution: {integrity: sha512-k/TcR3YalnzibscALLwxeiLUub6jN5EDLwKDiO7q5f4ICEoptJ+n9+7vcEFy5/x/i6Q+Lb/tXrsKCggf5uQJXQ==}

  '@tanstack/react-query@5.101.0':
    resolution: {integrity: sha512-rLlJXSpkqfizLWgkR5+eLeIk0MvTx/meEIR7LRjxic+qxiQP8zVjq7BqQkiCMNLQBlLfuOLqqr6KO5GtrDlmSg==}
    peerDependencies:
      react: ^18 || ^19

  '@tanstack/react-query@5.24.8':
    resolution: {integrity: sha512-jB3JS9SzDmBySk9VVOTPt/0ixWEb3K3dy9IExlVl/1NouY3N7HzAqG/1d4m6E9eFfKJoLvA/hBksaLu0lw627A==}
    peerDependencies:
      react: ^18.0.0

  '@tanstack/react-query@5.32.0':
    resolution: {integrity: sha512-+E3UudQtarnx9A6xhpgMZapyF+aJfNBGFMgI459FnduEZqT/9KhOWnMOneZahLRt52yzskSA0AuOyLkXHK0yBA==}
    peerDependencies:
      react: ^18.0.0

  '@tanstack/react-query@5.62.0':
    resolution: {integrity: sha512-tj2ltjAn2a3fs+Dqonlvs6GyLQ/LKVJE2DVSYW+8pJ3P6/VCVGrfqv5UEchmlP7tLOvvtZcOuSyI2ooVlR5Yqw==}
    peerDependencies:
      react: ^18 || ^19

  '@tanstack/react-query@5.90.2':
    resolution: {integrity: sha512-CLABiR+h5PYfOWr/z+vWFt5VsOA2ekQeRQBFSKlcoW6Ndx/f8rfyVmq4LbgOM4GG2qtxAxjLYLOpCNTYm4uKzw==}
    peerDependencies:
      react: ^18 || ^19

  '@types/prop-types@15.7.15':
    resolution: {integrity: sha512-F6bEyamV9jKGAFBEmlQnesRPGOQqS2+Uwi0Em15xenOxHaf2hv6L8YCVn3rPdPJOiJfPiCnLIRyvwVaqMY3MIw==}

  '@types/react@18.3.33':
    resolution: {integrity: sha512-+Ytb0uX6HEePdv//VP1wwFa2HmJQRJ3avEI6afVUcnpgBDPw25+7nFJMov3sVDqBigSPz+RaPRNrAqYKeAFXDw==}

  csstype@3.2.4:
    resolution: {integrity: sha512-PoKaoPzQapnEoqUSnHx1u6W6ku8CVEgKsnpmmzU3m1nwkidpPBQ8V/Zq2+bWNrsOKoKLwTGdbx6xF7BXP1zLVQ==}

  js-tokens@4.0.0:
    resolution: {integrity: sha512-RdJUflcE3cUzKiMqQgsCu06FPu9UdIJO0beYbPhHN4k6apgJtifcoCtT9bcxOpYBtpD2kCM6Sbzg4CausW/PKQ==}

  loose-envify@1.4.0:
    resolution: {integrity: sha512-lyuxPGr/Wfhrlem2CL/UcnUc1zcqKAImBDzukY7Y5F/yQiNdko6+fRLevlw1HgMySw7f611UIY408EtxRSoK3Q==}
    hasBin: true

  react@18.3.1:
    resolution: {integrity: sha512-wS+hAgJShR0KhEvPJArfuPVN1+Hz1t0Y6n5jLrGQbkb4urgPE/0Rve+1kMB1v/oWgHgm4WIcV+i7F2pTVj+2iQ==}
    engines: {node: '>=0.10.0'}

  typescript@5.3.3:
    resolution: {integrity: sha512-pXWcraxM0uxAS+tN0AG/BF2TyqmHO014Z070UsJ+pFvYuRSq8KH8DmWpnbXe0pEPDHXZV3FcAbJkijJ5oNEnWw==}
    engines: {node: '>=14.17'}
    hasBin: true

snapshots:

  '@tanstack/query-core@5.101.0': {}

  '@tanstack/query-core@5.24.8': {}

  '@tanstack/query-core@5.32.0': {}

  '@tanstack/query-core@5.62.0': {}

  '@tanstack/query-core@5.90.2': {}

  '@tanstack/react-query@5.101.0(react@18.3.1)':
    dependencies:
      '@tanstack/query-core': 5.101.0
      react: 18.3.1

  '@tanstack/react-query@5.24.8(react@18.3.1)':
    dependencies:
      '@tanstack/query-core': 5.24.8
      react: 18.3.1

  '@tanstack/react-query@5.32.0(react@18.3.1)':
    dependencies:
      '@tanstack/query-core': 5.32.0
      react: 18.3.1

  '@tanstack/react-query@5.62.0(react@18.3.1)':
    dependencies:
      '@tanstack/query-core': 5.62.0
      react: 18.3.1

  '@tanstack/react-query@5.90.2(react@18.3.1)':
    dependencies:
      '@tanstack/query-core': 5.90.2
      react: 18.3.1

  '@types/prop-types@15.7.15': {}

  '@types/react@18.3.33':
    dependencies:
      '@types/prop-types': 15.7.15
      csstype: 3.2.4

  csstype@3.2.4: {}

  js-tokens@4.0.0: {}

  loose-envify@1.4.0:
    dependencies:
      js-tokens: 4.0.0

  react@18.3.1:
    dependencies:
      loose-envify: 1.4.0

  typescript@5.3.3: {}
