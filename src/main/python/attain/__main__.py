from attain._command import main

main()
