/** The user's own code, which the examples in the docs import. */
import type { FunctionComponent } from 'react'

export declare const Settings: FunctionComponent
export declare const Spinner: FunctionComponent
export declare const Chart: FunctionComponent
export declare const Profile: FunctionComponent<{ id: string }>
export declare function fetchUser(id: string, signal?: AbortSignal): Promise<{ name: string }>
export declare function fetchPosts(id: string, signal?: AbortSignal): Promise<string[]>
export declare function sendReply(threadId: string, text: string): Promise<void>
export declare function save(form: FormData): Promise<void>
